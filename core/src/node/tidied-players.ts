// A script may delete a picture with one command and its player with the next. The first removes both, so it leaves a
// note here, by which the second still succeeds. A note that cannot be written or read is only missed.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { stateFolder } from './rescued-files.js';

const noteFor = (address: string, name: string): string =>
  join(stateFolder(), 'tidied', Buffer.from(`${address} ${name.toLowerCase()}`).toString('hex'));

export async function noteTidied(address: string, name: string): Promise<void> {
  const path = noteFor(address, name);
  await mkdir(dirname(path), { recursive: true })
    .then(() => writeFile(path, ''))
    .catch(() => undefined);
}

/** True once for each note. */
export function wasTidied(address: string, name: string): Promise<boolean> {
  return rm(noteFor(address, name)).then(
    () => true,
    () => false,
  );
}
