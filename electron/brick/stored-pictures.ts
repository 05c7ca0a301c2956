// What is done to the pictures that a brick already has.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { doEach, isSameName, tidyPlayers } from 'ric-core/brick/internal';
import { safeSegment, stemOf, UniqueNames } from 'ric-core/internal';
import { keepOnDisk } from 'ric-core/node';
import { describeFileError, makeFolder, writeWhole } from 'ric-core/node/internal';
import { idFor } from '../files/ids';
import type { BrickReport, BrickRequests } from '../ipc/contract';
import { reportOn, progressOptions } from './progress';
import { holds, holdsWhatWasPlayed } from './send-and-play';
import type { BrickSession } from './session';

/** A player goes with its last picture. Only the pictures decide whether the report is complete. */
export function deleteAll(
  session: BrickSession,
  files: readonly { readonly id: number; readonly name: string }[],
  stops: string | undefined,
  onDeleted: (id: number) => void,
): Promise<BrickReport> {
  const { brick } = session;
  return session.work(async (work) => {
    const stopped = await session.makeWay(stops);
    const outcome = await doEach(
      brick,
      'Deleted',
      files,
      async ({ id, name }, { onProgress }) => {
        onProgress?.(0);
        await brick.delete(name);
        onDeleted(id);
      },
      progressOptions(work, 'Deleting', files.length),
    );
    const deleted = outcome.done.map(({ name }) => name);
    const tidied = await tidyPlayers(brick, deleted, {
      signal: work.signal,
      onProgress: () => work.tell({ text: 'Looking for players with no picture left…', share: 1 }),
    });
    return {
      ...reportOn(outcome, stopped, ...tidied.sentences),
      offersPlayers: !tidied.isComplete && brick.isConnected,
    };
  });
}

export function saveBack(
  session: BrickSession,
  name: string,
  { id, bytes, expected, stops }: Parameters<BrickRequests['saveToBrick']>[0],
): Promise<BrickReport | 'changed'> {
  const { brick, label } = session;
  return session.work(async ({ signal, tell }) => {
    const isThere = (await brick.list()).some((file) => isSameName(file.name, name));
    if (
      isThere &&
      expected &&
      !(await holds(session, name, expected)) &&
      !(await holdsWhatWasPlayed(session, id, name))
    )
      return 'changed';
    const stopped = await session.makeWay(stops);
    const onProgress = (share: number): void => tell({ text: `Sending “${name}”…`, share });
    await brick.send(name, bytes, { signal, onProgress, replace: keepOnDisk() });
    return { message: `Saved “${name}” on ${label}. ${stopped ?? ''}`.trim(), isComplete: true };
  });
}

/** Into a new folder below `parent`, so that a whole class can use one place. */
export function backUp(session: BrickSession, parent: string): Promise<BrickReport> {
  const { brick, label } = session;
  return session.work(async (work) => {
    const files = await session.pictures();
    if (files.length === 0) return { message: `${label} has no pictures to back up.`, isComplete: true };
    const folder = newFolderIn(parent, safeSegment(`${label} ${today()}`));
    const names = new UniqueNames();
    const outcome = await doEach(
      brick,
      'Copied',
      files,
      async ({ name }, transfer) => {
        const { memory } = await brick.read(name, transfer);
        writeWhole(join(folder, names.next(safeSegment(stemOf(name)), 'ric')), memory);
      },
      { ...progressOptions(work, 'Copying', files.length), explain: describeFileError },
    );
    const name = basename(folder);
    return {
      ...reportOn(outcome, `The backup is the folder “${name}”.`),
      folder: { name, id: idFor(folder) },
    };
  });
}

/** Swedish dates are ISO's, and unlike `toISOString` in local time. */
const today = (): string => new Date().toLocaleDateString('sv');

function newFolderIn(parent: string, name: string): string {
  let folder = join(parent, name);
  for (let copy = 2; existsSync(folder); copy++) folder = join(parent, `${name} (${copy})`);
  try {
    makeFolder(folder);
  } catch (cause) {
    throw new Error(`Nothing was copied. ${describeFileError(cause)}`, { cause });
  }
  return folder;
}
