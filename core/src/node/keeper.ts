import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { writeFile } from 'atomically';
import type { Keeper } from '../brick/send.js';
import { safeSegment } from '../io/file-names.js';
import { describeFileError } from './file-errors.js';

function usualFolder(): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const state = process.platform === 'darwin' ? 'Library/Application Support' : '.local/state';
  return join(XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), state), 'ric-viewer', 'replaced');
}

/** Keeps each file that is being replaced on a brick in a new folder below `folder`, flushed to the disk. */
export function keepOnDisk(folder: string = usualFolder()): Keeper {
  return async (name, bytes) => {
    try {
      await mkdir(folder, { recursive: true });
      const own = await mkdtemp(join(folder, `${new Date().toISOString().slice(0, 10)}-`));
      const place = join(own, safeSegment(name));
      await writeFile(place, bytes, { fsync: true });
      return { place, discard: () => rm(own, { recursive: true, force: true }).catch(() => undefined) };
    } catch (cause) {
      throw new Error(
        `Nothing was replaced, because the old file cannot be kept in ${folder}. ${describeFileError(cause)}`,
        { cause },
      );
    }
  };
}
