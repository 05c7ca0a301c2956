import { mkdtempSync } from 'node:fs';
import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { RescuedFile } from '../brick/rescue.js';
import type { Keeper } from '../brick/send.js';
import { safeSegment } from '../io/file-names.js';
import { describeFileError } from './file-errors.js';
import { flushFolderOf, makeFolder } from './flush.js';
import { writeWhole } from './write-whole.js';

/** Longer than any name on a brick, so it is never that of the file beside it. */
const ORIGIN = 'where-it-came-from.json';

const remove = (folder: string): Promise<void> =>
  rm(folder, { recursive: true, force: true }).catch(() => undefined);

/** Where the app and the command keep what must outlast them. */
export function stateFolder(): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const state = process.platform === 'darwin' ? 'Library/Application Support' : '.local/state';
  return join(XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), state), 'ric-viewer');
}

const usualFolder = (): string => join(stateFolder(), 'replaced');

/** Keeps each file that is being replaced on a brick in a new folder below `folder`, flushed to the disk. */
export function keepOnDisk(folder: string = usualFolder()): Keeper {
  return async (name, bytes, brick) => {
    let own: string | undefined;
    const discard = async (): Promise<void> => {
      if (own) await remove(own);
    };
    try {
      makeFolder(folder);
      own = mkdtempSync(join(folder, `${new Date().toISOString().slice(0, 10)}-`));
      flushFolderOf(own);
      const place = join(own, safeSegment(name));
      writeWhole(place, bytes);
      if (brick) {
        const origin = { name, address: brick.address, brickName: brick.name };
        writeWhole(join(own, ORIGIN), Buffer.from(JSON.stringify(origin)));
      }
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

/** What `keepOnDisk` still holds of the brick with this address. `onlyCopies` picks those that the brick lacks. */
export async function rescuedFiles(address: string, folder: string = usualFolder()): Promise<RescuedFile[]> {
  const names = await readdir(folder).catch(() => []);
  // A folder that names no brick, or cannot be read, is left as it is.
  const found = names.sort().map((name) => rescuedIn(join(folder, name), address).catch(() => undefined));
  return (await Promise.all(found)).filter((file) => file !== undefined);
}

async function rescuedIn(own: string, wanted: string): Promise<RescuedFile | undefined> {
  const { name, address, brickName } = JSON.parse(await readFile(join(own, ORIGIN), 'utf8')) as Record<
    string,
    unknown
  >;
  if (address !== wanted || typeof name !== 'string' || typeof brickName !== 'string') return undefined;
  const place = join(own, safeSegment(name));
  if (!(await stat(place)).isFile()) return undefined;
  return {
    name,
    brickName,
    place,
    read: async () => new Uint8Array(await readFile(place)),
    discard: () => remove(own),
  };
}
