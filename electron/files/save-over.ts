import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { writeFileAtomic } from 'ric-core/node';
import { describeFileError } from 'ric-core/node/internal';
import type { Problem } from '../ipc/contract';

/** Replaces a file, unless it no longer holds what is `expected`. One that has gone is written anew. */
export function saveOver(
  path: string,
  bytes: Uint8Array,
  expected?: Uint8Array,
): 'saved' | 'changed' | Problem {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile()) {
      if (expected && (stats.size !== expected.length || !readFileSync(path).equals(expected)))
        return 'changed';
      // Replacing by renaming would take no notice of a read-only file.
      accessSync(path, constants.W_OK);
    }
    writeFileAtomic(path, bytes, { overwrite: true, flush: true });
    return 'saved';
  } catch (error) {
    return { problem: `“${basename(path)}” was not saved. ${describeFileError(error)}` };
  }
}
