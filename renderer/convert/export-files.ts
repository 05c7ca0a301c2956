import { messageOf, stemOf } from 'ric-core/internal';
import type { Entry, ExportedFile, Saved } from '../ipc';
import type { App } from '../state/commands';
import { warningsFor } from '../state/saving';

export interface ExportProgress {
  readonly folder: Saved;
  readonly total: number;
  readonly isDone: boolean;
  readonly written: number;
  /** How many of those written will not work on a brick as they are. */
  readonly unfit: number;
  readonly failures: readonly { readonly entry: Entry; readonly problem: string }[];
}

const BATCH_SIZE = 24;

/** Asks for a folder, and writes each file there in the last chosen format. One that fails does not stop the others. */
export async function exportFiles(
  { ipc, converter, loader, lastChoices, preferences }: App,
  entries: readonly Entry[],
  signal: AbortSignal,
  onProgress: (progress: ExportProgress) => void,
): Promise<void> {
  const folder = await ipc.chooseExportFolder(entries[0]?.id);
  if (!folder) return;
  const { format, scale, transparent } = lastChoices.state;
  const [choice, appearance] = [{ format, scale, transparent }, preferences.state];
  const failures: ExportProgress['failures'][number][] = [];
  const progress = { folder, total: entries.length, written: 0, unfit: 0, failures };
  try {
    for (let start = 0; start < entries.length && !signal.aborted; start += BATCH_SIZE) {
      onProgress({ ...progress, isDone: false });
      const batch = entries.slice(start, start + BATCH_SIZE);
      const contents = await loader.readWithEdits(batch);
      const converted = new Map<Entry, ExportedFile>();
      for (const [index, entry] of batch.entries()) {
        if (signal.aborted) break;
        try {
          const { bytes } = await converter.exportEntry(entry, contents[index]!, choice, appearance);
          converted.set(entry, { stem: stemOf(entry.name), format, bytes });
        } catch (error) {
          failures.push({ entry, problem: messageOf(error) });
        }
      }

      const results = await ipc.writeExports([...converted.values()]);
      for (const [index, [entry, { stem, bytes }]] of [...converted].entries()) {
        const failure = results[index];
        if (failure) failures.push({ entry, problem: failure.problem });
        else progress.written++;
        if (!failure && format === 'ric' && warningsFor(bytes, `${stem}.ric`).length > 0) progress.unfit++;
      }
    }
  } finally {
    onProgress({ ...progress, isDone: true });
  }
}
