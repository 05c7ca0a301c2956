import { writePlayer } from 'ric-core/brick';

/** A player that shows these pictures as stills. */
export const playerOf = (...names: string[]) =>
  writePlayer(names.map((name) => ({ name, first: 0, count: 1, ms: 2000 })));

/** A user's program that is as like a player as can be: only its last instruction differs. */
export const usersProgramFor = (name: string) => playerOf(name).with(-1, 0);
