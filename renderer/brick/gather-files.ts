import { asRicName, messageOf } from 'ric-core/internal';
import { create } from 'zustand';
import type { ConnectedBrick, Contents, NamedBytes } from '../ipc';
import { readWithEdits } from '../state/display';
import type { Item } from '../state/gallery';
import { asRic, type Compiled } from '../workers/converter';

/** A brick holds no more. */
export const MOST_FILES = 127;

export interface Gathered<Source = object> {
  readonly files: readonly (Source & NamedBytes & { readonly warnings?: readonly string[] })[];
  /** Why the others could not be made into pictures. */
  readonly leftOut: readonly { readonly name: string; readonly problem: string }[];
}

/** What the send dialog is about, and for which brick. */
export const useOutgoing = create<{ sending?: Gathered & { readonly brick: ConnectedBrick } }>(() => ({}));

export async function readAsRic(item: Item): Promise<Contents> {
  return asRic(item, (await readWithEdits([item]))[0]!);
}

export async function gather<Source extends { name: string }>(
  sources: readonly Source[],
  read: (source: Source) => Promise<Compiled>,
): Promise<Gathered<{ source: Source }>> {
  const files = [];
  const leftOut = [];
  for (const source of sources) {
    const { name } = source;
    const contents = await read(source).catch((error: unknown) => ({ problem: messageOf(error) }));
    if ('problem' in contents) leftOut.push({ name, problem: contents.problem });
    else files.push({ ...contents, source, name: asRicName(name) });
  }
  return { files, leftOut };
}
