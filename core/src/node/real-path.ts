// Where a path leads, behind all links. The system's own answer also settles a name's case and its short form, but
// some RAM disks and virtual drives on Windows give none. There Node follows the links itself.
import { realpathSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { errorCodeOf } from './file-errors.js';

/** Node turns Windows' "invalid function" into EISDIR, and "unrecognised volume" into UNKNOWN. */
const UNANSWERED = ['EISDIR', 'UNKNOWN', 'EINVAL', 'ENOTSUP', 'ENOSYS'];

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    return followLinks(path, error);
  }
}

export function realPathOfAsync(path: string): Promise<string> {
  return realpath(path).catch((error: unknown) => followLinks(path, error));
}

function followLinks(path: string, error: unknown): string {
  if (!UNANSWERED.includes(errorCodeOf(error) ?? '')) throw error;
  return realpathSync(path);
}
