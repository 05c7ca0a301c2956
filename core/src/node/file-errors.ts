import { messageOf } from '../errors.js';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file or folder. It may have been moved or deleted.',
  ENOTDIR: 'Part of the path is a file, not a folder.',
  EACCES: 'Permission was denied. Check who owns the file or its folder.',
  EPERM: 'Permission was denied. Check who owns the file or its folder.',
  EISDIR: 'This is a folder, not a file.',
  EEXIST: 'Something with this name already exists.',
  ELOOP: 'This link leads round in a circle.',
  ENAMETOOLONG: 'The name is too long.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'Your share of the disk is full.',
  EFBIG: 'The file is too large for this disk.',
  EROFS: 'The disk is read-only.',
  EBUSY: 'Another program is using the file.',
  EIO: 'The disk reported a read or write error.',
};

export function errorCodeOf(error: unknown): string | undefined {
  return (error as Partial<NodeJS.ErrnoException> | undefined)?.code;
}

/** The cause of a failed file operation, as a sentence for the user. */
export function describeFileError(error: unknown): string {
  return CAUSES[errorCodeOf(error) ?? ''] ?? messageOf(error);
}

/** Replacing the file would change more than its bytes. The message says what, and nothing has been changed. */
export class SharedFileError extends Error {
  override readonly name = 'SharedFileError';
}
