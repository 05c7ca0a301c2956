// The one routine that writes files. The bytes go to a temporary file beside the real one, are flushed, and only
// then take its name, so a failure or a crash at any point leaves the old file or the new one.
import {
  linkSync,
  lstatSync,
  openSync,
  readlinkSync,
  renameSync,
  statSync,
  unlinkSync,
  writeSync,
  type Stats,
} from 'node:fs';
import { dirname, isAbsolute, sep } from 'node:path';
import { RicError } from '../errors.js';
import { describeFileError, errorCodeOf, SharedFileError } from './file-errors.js';
import { LOSSES, takeIdentity, type Loss } from './keep-owner-and-mode.js';
import { closing, flushName, flushOpen } from './flush.js';
import { realPathOf } from './real-path.js';
import { retryWhileLocked } from './retry-while-locked.js';

export interface WriteOptions {
  /** Replace a file that is already there. Without it, that throws `file-exists`. */
  readonly overwrite?: boolean;
  /** False does not wait until a new file is on the disk itself. One that replaces another always is. */
  readonly flush?: boolean;
}

export interface WholeOptions extends WriteOptions {
  /** Replace a file even if it loses its hard links, owner, group or mode. Without it, that throws `SharedFileError`. */
  readonly evenIfShared?: boolean;
}

/** The only failure after which the file holds the new bytes. A power cut may still undo that. */
export class UnconfirmedWriteError extends Error {
  override readonly name = 'UnconfirmedWriteError';

  constructor(cause: unknown) {
    super(`It was written, but the disk did not confirm that. ${describeFileError(cause)}`, { cause });
  }
}

const temporaryPrefix = `.ric-${process.pid}-${Date.now().toString(36)}`;
let temporaryCount = 0;

/** When this returns, all bytes are on the disk. When it throws, the old file is whole. Returns what `evenIfShared` gave up. */
export function writeWhole(path: string, bytes: Uint8Array, options?: WholeOptions): readonly Loss[] {
  const { target, isFlushed, losses } = putInPlace(path, bytes, options);
  try {
    if (isFlushed) flushName(target);
  } catch (cause) {
    throw new UnconfirmedWriteError(cause);
  }
  return losses;
}

export interface Placed {
  /** The file itself, behind any links. */
  readonly target: string;
  /** Whether its bytes are on the disk. Its name is not yet. */
  readonly isFlushed: boolean;
  /** What the file that it replaced had, and it has not. */
  readonly losses: readonly Loss[];
}

/** All of `writeWhole` but the last flush, which a `WriteBatch` does once for many files. */
export function putInPlace(
  path: string,
  bytes: Uint8Array,
  { overwrite = false, flush = true, evenIfShared = false }: WholeOptions = {},
): Placed {
  const old = overwrite ? replaceable(path) : undefined;
  const target = overwrite ? behindLinks(path) : path;
  const mustFlush = flush || old !== undefined;
  const temporary = beside(target, `${temporaryPrefix}-${temporaryCount++}.tmp`);
  let losses: readonly Loss[] = [];
  try {
    // Until it has the old file's mode, nobody else may open it.
    closing(openSync(temporary, 'wx', old ? 0o600 : 0o666), (descriptor) => {
      if (old) losses = takeIdentity(descriptor, old);
      if (losses.length > 0 && !evenIfShared)
        throw new SharedFileError(losses.map((loss) => LOSSES[loss].before).join(' '));
      writeAll(descriptor, bytes);
      if (mustFlush) flushOpen(descriptor);
    });
    // Renaming would replace a file that appeared meanwhile; linking fails instead.
    if (!overwrite && tryLink(temporary, target)) discard(temporary);
    else retryWhileLocked(() => renameSync(temporary, target));
  } catch (error) {
    discard(temporary);
    throw error;
  }
  return { target, isFlushed: mustFlush, losses };
}

function replaceable(path: string): Stats | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile())
    throw new RicError('file-exists', 'A folder or device has this name, and it is never replaced.');
  return stats;
}

/** Where the links lead, even if no file is there yet. `replaceable` has already refused a circle. */
function behindLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const next = readlinkSync(path);
  return behindLinks(isAbsolute(next) ? next : `${realPathOf(dirname(path))}${sep}${next}`);
}

/** Not `join`, which would cancel a `..` against a linked folder and so name another place. */
function beside(path: string, name: string): string {
  const folder = dirname(path);
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** A disk that is nearly full takes a part without complaint, and refuses only the next write. */
function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    const count = writeSync(descriptor, bytes, done, bytes.length - done);
    if (count === 0) throw Object.assign(new Error('The disk takes no more bytes.'), { code: 'ENOSPC' });
    done += count;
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

/** A temporary file that cannot be removed is no reason to call a save failed, or to hide why it did fail. */
function discard(temporary: string): void {
  try {
    retryWhileLocked(() => unlinkSync(temporary));
  } catch {
    // It was never made, or is still held.
  }
}
