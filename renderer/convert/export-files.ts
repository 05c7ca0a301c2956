import { brickWarnings, parseRic } from 'ric-core';
import { messageOf, stemOf } from 'ric-core/internal';
import { ipc, type Contents, type Entry, type ExportedFile } from '../ipc';
import { exportEntry, type Appearance, type ExportChoice } from '../model/export-choice';

export interface BatchProgress {
  readonly written: number;
  /** Those of them that will not work on a brick as they are. */
  readonly unfit: number;
  readonly failures: readonly { readonly entry: Entry; readonly problem: string }[];
}

const BATCH_SIZE = 24;

/** Writes each file into the folder that the user chose. One that fails does not stop the others. */
export async function exportGallery(
  entries: readonly Entry[],
  read: (entries: readonly Entry[]) => Promise<Contents[]>,
  choice: ExportChoice,
  appearance: Appearance,
  signal: AbortSignal,
  onProgress: (progress: BatchProgress) => void,
): Promise<void> {
  const failures: BatchProgress['failures'][number][] = [];
  let written = 0;
  let unfit = 0;
  for (let start = 0; start < entries.length && !signal.aborted; start += BATCH_SIZE) {
    const batch = entries.slice(start, start + BATCH_SIZE);
    const contents = await read(batch);
    const converted = new Map<Entry, ExportedFile>();
    for (const [index, entry] of batch.entries()) {
      if (signal.aborted) break;
      try {
        const { bytes } = await exportEntry(entry, contents[index]!, choice, appearance);
        converted.set(entry, { stem: stemOf(entry.name), format: choice.format, bytes });
      } catch (error) {
        failures.push({ entry, problem: messageOf(error) });
      }
    }

    const results = await ipc.writeExports([...converted.values()]);
    for (const [index, entry] of [...converted.keys()].entries()) {
      const result = results[index];
      if (result) failures.push({ entry, problem: result.problem });
      else written++;
      const { stem, format, bytes } = converted.get(entry)!;
      if (!result && format === 'ric' && brickWarnings(parseRic(bytes), `${stem}.ric`).length > 0) unfit++;
    }
    onProgress({ written, unfit, failures });
  }
}
