import { fchmodSync, fchownSync, fstatSync, type Stats } from 'node:fs';
import { ignoring } from './flush.js';

const REFUSED = ['EPERM', 'EACCES', 'EINVAL', 'ENOTSUP', 'ENOSYS'];
const UNCHANGED = -1;

const modeOf = ({ mode }: Stats): number => mode & 0o7777;

/** Gives an open file the owner, group and mode of `old`. Returns a sentence for each thing that it cannot have. */
export function takeIdentity(descriptor: number, old: Stats): string[] {
  const made = fstatSync(descriptor);
  // One at a time, since a member of a group may set that group but not the owner.
  if (made.gid !== old.gid) ignoring(REFUSED, () => fchownSync(descriptor, UNCHANGED, old.gid));
  if (made.uid !== old.uid) ignoring(REFUSED, () => fchownSync(descriptor, old.uid, UNCHANGED));
  if (modeOf(made) !== modeOf(old)) ignoring(REFUSED, () => fchmodSync(descriptor, modeOf(old)));

  const now = fstatSync(descriptor);
  return [
    old.nlink > 1 && 'The file has another name (a hard link), which would keep the old contents.',
    now.uid !== old.uid && 'The file belongs to someone else, and would become yours.',
    now.gid !== old.gid && 'The file would no longer belong to its group.',
    modeOf(now) !== modeOf(old) && 'The file would get other permissions.',
  ].filter((change) => change !== false);
}
