import { linkSync, lstatSync, renameSync, unlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeFileSync as replaceAtomically } from 'atomically';
import { RicError } from '../errors.js';
import { writeRic, type Writable } from '../format/write.js';
import { MemorySink } from '../io/sink.js';
import { errorCodeOf } from './file-errors.js';

export interface WriteOptions {
  /** Replace a file that is already there. Without it, that throws `file-exists`. */
  readonly overwrite?: boolean;
  /** Wait until a new file is on the disk itself. One that replaces another always is. */
  readonly flush?: boolean;
}

/** Gathers bytes, and puts them on disk all at once at `commit`. Without a commit the disk is untouched. */
export class FileSink extends MemorySink {
  readonly #path: string;
  readonly #options: WriteOptions;

  constructor(path: string, options: WriteOptions = {}) {
    super();
    this.#path = path;
    this.#options = options;
  }

  commit(): void {
    writeFileAtomic(this.#path, this.toBytes(), this.#options);
  }
}

export function saveRic(path: string, file: Writable, options?: WriteOptions): void {
  writeFileAtomic(path, writeRic(file), options);
}

/** Readers see the old file or the whole new one, never a part. */
export function writeFileAtomic(
  path: string,
  bytes: Uint8Array,
  { overwrite = false, flush = false }: WriteOptions = {},
): void {
  const existing = overwrite ? lstatSync(path, { throwIfNoEntry: false }) : undefined;
  if (!existing) return createAtomically(path, bytes, flush);
  if (!existing.isFile() && !existing.isSymbolicLink()) {
    throw new RicError('file-exists', 'A folder or device has this name, and it is never replaced.');
  }
  replaceAtomically(path, bytes);
}

const LONGEST_WAIT_MS = 1000;
const temporaryPrefix = `.ric-${process.pid}-${Date.now().toString(36)}`;
let temporaryCount = 0;

// Renaming would replace a file that appeared meanwhile; linking fails instead.
function createAtomically(path: string, bytes: Uint8Array, flush: boolean): void {
  const temporary = join(dirname(path), `${temporaryPrefix}-${temporaryCount++}.tmp`);
  try {
    writeFileSync(temporary, bytes, { flag: 'wx', flush });
    if (tryLink(temporary, path)) return discard(temporary);
    patiently(() => renameSync(temporary, path));
  } catch (error) {
    discard(temporary);
    throw error;
  }
}

/** A temporary file that cannot be removed is no reason to call a save failed, or to hide why it did fail. */
function discard(temporary: string): void {
  try {
    patiently(() => unlinkSync(temporary));
  } catch {
    // It was never made, or is still held.
  }
}

/** On Windows a virus scanner or an indexer holds a new file for a moment. */
function patiently(action: () => void): void {
  for (let waitMs = 10; ; waitMs *= 2) {
    try {
      return action();
    } catch (error) {
      if (waitMs > LONGEST_WAIT_MS || !['EBUSY', 'EPERM'].includes(errorCodeOf(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitMs);
    }
  }
}

/** False on a file system without links, such as the FAT of a memory stick. */
function tryLink(from: string, to: string): boolean {
  try {
    linkSync(from, to);
    return true;
  } catch (error) {
    if (errorCodeOf(error) !== 'EEXIST' && !lstatSync(to, { throwIfNoEntry: false })) return false;
    throw new RicError('file-exists', 'A file with this name already exists.', { cause: error });
  }
}
