import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Keeper } from '../brick/send.js';
import { safeSegment } from '../io/file-names.js';
import { describeFileError } from './file-errors.js';
import { flushFolderOf, makeFolder } from './flush.js';
import { writeWhole } from './write-whole.js';

function usualFolder(): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const state = process.platform === 'darwin' ? 'Library/Application Support' : '.local/state';
  return join(XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), state), 'ric-viewer', 'replaced');
}

/** Keeps each file that is being replaced on a brick in a new folder below `folder`, flushed to the disk. */
export function keepOnDisk(folder: string = usualFolder()): Keeper {
  return async (name, bytes) => {
    let own: string | undefined;
    const discard = async (): Promise<void> => {
      if (own) await rm(own, { recursive: true, force: true }).catch(() => undefined);
    };
    try {
      makeFolder(folder);
      own = mkdtempSync(join(folder, `${new Date().toISOString().slice(0, 10)}-`));
      flushFolderOf(own);
      const place = join(own, safeSegment(name));
      writeWhole(place, bytes);
      return { place, discard };
    } catch (cause) {
      await discard();
      throw new Error(
        `Nothing was replaced, because the old file cannot be kept in ${folder}. ${describeFileError(cause)}`,
        { cause },
      );
    }
  };
}
