import { asRicName, messageOf } from 'ric-core/internal';
import type { Entry } from '../ipc';
import type { Compiled } from '../model/compiled';
import type { App } from '../state/commands';
import type { Gathered } from '../state/dialogs';

/** A brick holds no more. */
export const MOST_FILES = 127;
export const TOO_MANY_FILES = `A brick holds up to ${MOST_FILES} files. Select fewer.`;

export async function readAsRic({ converter, loader }: App, entry: Entry): Promise<Compiled> {
  return converter.asRic(entry, (await loader.readWithEdits([entry]))[0]!);
}

export async function gather<Source extends { name: string }>(
  sources: readonly Source[],
  read: (source: Source) => Promise<Compiled & { readonly name?: string }>,
): Promise<Gathered<{ source: Source; isPlain: boolean }>> {
  const files = [];
  const leftOut = [];
  for (const source of sources) {
    const { name } = source;
    const contents = await read(source).catch((error: unknown) => ({ problem: messageOf(error) }));
    if ('problem' in contents) leftOut.push({ name, problem: contents.problem });
    else
      files.push({
        ...contents,
        source,
        name: contents.name ?? asRicName(name),
        isPlain: contents.name !== undefined,
      });
  }
  return { files, leftOut };
}
