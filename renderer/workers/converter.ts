import { wrap, type Remote } from 'comlink';
import { LIMITS } from 'ric-core';
import { messageOf } from 'ric-core/internal';
import { ipc, type Contents, type Entry, type Problem } from '../ipc';
import type { Converter } from './converter.worker';

/** Where source text cannot be compiled. Lines and columns count from 1. */
export interface Mistake {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export type Compiled =
  | { readonly bytes: Uint8Array; readonly warnings?: readonly string[] }
  | (Problem & { readonly mistake?: Mistake });

/** `isRic` marks bytes that need no compiling, whatever kind of file they stand for. */
export type Readable = Contents & { readonly isRic?: true };

const MOST_IMPORTS = 64;

let remote: Remote<Converter> | undefined;

/** The converters and their libraries live in a worker, which starts when it is first needed. */
export function converter(): Remote<Converter> {
  return (remote ??= wrap<Converter>(
    new Worker(new URL('./converter.worker.ts', import.meta.url), { type: 'module' }),
  ));
}

/** A file's contents as RIC bytes: a script is compiled, and a byte array is read out of its source. */
export async function asRic({ id, kind }: Entry, contents: Readable): Promise<Compiled> {
  if (kind === 'ric' || contents.isRic || 'problem' in contents) return contents;
  try {
    const names = await converter().importsOf(kind, contents.bytes);
    const imports = new Map<string, Contents>();
    let bytes = 0;
    for (const name of names.slice(0, MOST_IMPORTS)) {
      const imported = await ipc.readImport({ id, name });
      imports.set(name, imported);
      // Compiling then names the limit.
      if ('bytes' in imported && (bytes += imported.bytes.length) > LIMITS.importBytes) break;
    }
    return await converter().toRic(kind, contents.bytes, imports);
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
