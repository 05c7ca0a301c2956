import { fchmodSync, fchownSync, fstatSync } from 'node:fs';
import { ignoring } from './flush.js';

const REFUSED = ['EPERM', 'EACCES', 'EINVAL', 'ENOTSUP', 'ENOSYS'];
const UNCHANGED = -1;

/** What a file can lose by being replaced, as a question says it beforehand and as a warning says it afterwards. */
export const LOSSES = {
  links: {
    before: 'The file has another name (a hard link), which would keep the old contents.',
    after: 'The file had another name (a hard link), which keeps the old contents.',
  },
  owner: {
    before: 'The file belongs to someone else, and would become yours.',
    after: 'The file belonged to someone else, and is now yours.',
  },
  group: {
    before: 'The file would no longer belong to its group.',
    after: 'The file now belongs to another group.',
  },
  mode: {
    before: 'The file would get other permissions.',
    after: 'The file now has other permissions.',
  },
} as const;

export type Loss = keyof typeof LOSSES;

/** Not `Stats`, since the published typings must do without those of Node. */
type Identity = Readonly<Record<'uid' | 'gid' | 'mode' | 'nlink', number>>;

const modeOf = ({ mode }: Identity): number => mode & 0o7777;

/** Gives an open file the owner, group and mode of `old`. Returns what it cannot have. */
export function takeIdentity(descriptor: number, old: Identity): Loss[] {
  const made = fstatSync(descriptor);
  // One at a time, since a member of a group may set that group but not the owner.
  if (made.gid !== old.gid) ignoring(REFUSED, () => fchownSync(descriptor, UNCHANGED, old.gid));
  if (made.uid !== old.uid) ignoring(REFUSED, () => fchownSync(descriptor, old.uid, UNCHANGED));
  if (modeOf(made) !== modeOf(old)) ignoring(REFUSED, () => fchmodSync(descriptor, modeOf(old)));

  const now = fstatSync(descriptor);
  const losses: Loss[] = [];
  if (old.nlink > 1) losses.push('links');
  if (now.uid !== old.uid) losses.push('owner');
  if (now.gid !== old.gid) losses.push('group');
  if (modeOf(now) !== modeOf(old)) losses.push('mode');
  return losses;
}
