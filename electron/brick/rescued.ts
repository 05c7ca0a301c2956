// Files that were saved on this computer when the link failed while they were being replaced on a brick.
import { doEach, freeName, isSameName, onlyCopies, putBack, type RescuedFile } from 'ric-core/brick/internal';
import { rescuedFiles } from 'ric-core/node/internal';
import type { BrickReport } from '../ipc/contract';
import { reportOn, progressOptions } from './progress';
import type { BrickSession } from './session';

/** The user's answer applies only to the files that the question named. */
const offered = new WeakMap<BrickSession, readonly RescuedFile[]>();

export async function findRescued(session: BrickSession): Promise<{ name: string; place: string }[]> {
  const files = await onlyCopies(session.brick, await rescuedFiles(session.address));
  offered.set(session, files);
  return files.map(({ name, place }) => ({ name, place }));
}

/** It replaces nothing: a file whose name has been taken gets another. */
export function putRescuedBack(session: BrickSession, stops: string | undefined): Promise<BrickReport> {
  const { brick } = session;
  const files = offered.get(session) ?? [];
  return session.work(async (work) => {
    const notes = [await session.makeWay(stops)];
    const outcome = await doEach(
      brick,
      'Restored',
      files,
      async (file, transfer) => {
        const taken = (await brick.list()).map(({ name }) => name);
        const name = taken.some((other) => isSameName(other, file.name))
          ? freeName(file.name, taken)
          : file.name;
        await putBack(brick, file, transfer, name);
        if (name !== file.name) notes.push(`The old “${file.name}” is now named “${name}”.`);
      },
      progressOptions(work, 'Sending', files.length),
    );
    return reportOn(outcome, ...notes);
  });
}

export async function discardRescued(session: BrickSession): Promise<void> {
  for (const file of offered.get(session) ?? []) await file.discard();
}
