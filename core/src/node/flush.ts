import { closeSync, fsyncSync, mkdirSync, openSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { errorCodeOf } from './file-errors.js';

/** The errors by which some network drives say that they cannot flush. Node turns Windows' "invalid function" into EISDIR. */
const UNSUPPORTED = ['EINVAL', 'ENOTSUP', 'ENOSYS', 'EISDIR'];
/** A folder may be written but not read, and a scanner may hold a file. Neither is a fault of the disk. */
const NOT_OPENABLE = ['EACCES', 'EPERM', 'EBUSY', 'EBADF'];

/** Closes the file after `use`. A share may report a full disk only then, so a failing close throws too. */
export function closing(descriptor: number, use: (descriptor: number) => void): void {
  try {
    use(descriptor);
  } catch (error) {
    try {
      closeSync(descriptor);
    } catch {
      // The first error names the cause.
    }
    throw error;
  }
  closeSync(descriptor);
}

/** Waits until what was written is on the disk itself. */
export function flushOpen(descriptor: number): void {
  ignoring(UNSUPPORTED, () => fsyncSync(descriptor));
}

/** The same for a file that has been closed, without blocking. */
export async function flushFile(path: string): Promise<void> {
  try {
    const file = await open(path, process.platform === 'win32' ? 'r+' : 'r');
    await file.sync().finally(() => file.close());
  } catch (error) {
    if (![...UNSUPPORTED, ...NOT_OPENABLE].includes(errorCodeOf(error) ?? '')) throw error;
  }
}

/** Waits until the name of a file is on the disk. Windows cannot flush a folder, but does this with the file. */
export function flushName(path: string): void {
  if (process.platform === 'win32') flushPath(path, 'r+');
  else flushFolderOf(path);
}

/** Makes a folder and those above it, so that they outlast a power cut as the files in them do. */
export function makeFolder(path: string): void {
  const folder = resolve(path);
  // Windows refuses to make a drive's root, though it is there.
  if (statSync(folder, { throwIfNoEntry: false })) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  mkdirSync(folder, { recursive: true });
  flushFolderOf(folder);
}

/** Flushes the folder that holds `path`, where the system can. */
export function flushFolderOf(path: string): void {
  if (process.platform !== 'win32') flushPath(dirname(path), 'r');
}

function flushPath(path: string, flags: string): void {
  ignoring(NOT_OPENABLE, () => closing(openSync(path, flags), flushOpen));
}

export function ignoring(codes: readonly string[], action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!codes.includes(errorCodeOf(error) ?? '')) throw error;
  }
}
