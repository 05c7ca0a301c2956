// Listing and removing the players on a brick.
import { isSameName, listPlayers, readPlayer, type StoredPlayer } from 'ric-core/brick/internal';
import type { BrickReport } from '../ipc/contract';
import type { BrickSession } from './session';

export function findPlayers(session: BrickSession): Promise<StoredPlayer[]> {
  return session.work(({ signal, tell }) =>
    listPlayers(session.brick, {
      signal,
      onProgress: (share) => tell({ text: 'Looking for players…', share }),
    }),
  );
}

/** It reads the file again, because a user's program may have taken that name since it was listed. */
export function removePlayer(
  session: BrickSession,
  name: string,
  stops: string | undefined,
): Promise<BrickReport> {
  const { brick } = session;
  return session.work(async () => {
    const files = await brick.list();
    const file = files.find((each) => isSameName(each.name, name));
    if (!file) return { message: `“${name}” was already gone.`, isComplete: true };
    if (!(await readPlayer(brick, file, files)))
      throw new Error(`“${name}” is not a player any more, so it stays on the brick.`);
    const stopped = await session.makeWay(stops);
    await brick.delete(file.name);
    return { message: `${stopped ?? ''} Removed the player “${name}”.`.trim(), isComplete: true };
  });
}
