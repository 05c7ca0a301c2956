// The players that a brick holds. A file counts as one by its bytes alone, never by its name.
import { messageOf } from '../errors.js';
import { isProgramName, isRicName } from '../io/file-names.js';
import { listed, plural } from '../wording.js';
import type { Brick } from './brick.js';
import { isSameName, throwIfCancelled, type BrickFile, type TransferOptions } from './files.js';
import { isPlayerSize, namesInPlayer } from './player.js';

export interface StoredPlayer {
  /** With `.rxe`. */
  readonly name: string;
  /** Each once, in the order in which they are first played. */
  readonly pictures: readonly { readonly name: string; readonly isMissing: boolean }[];
}

/** What became of the players of deleted pictures. */
export interface Tidied {
  /** What was removed and what was not. There are none if no player lost its last picture. */
  readonly sentences: readonly string[];
  readonly removed: readonly string[];
  readonly isComplete: boolean;
}

const MOST_NAMES = 3;

/** The pictures that a player plays, each once. Undefined if the bytes are not a player's. */
export function picturesOfPlayer(bytes: Uint8Array): string[] | undefined {
  return namesInPlayer(bytes)?.filter(
    (name, at, all) => all.findIndex((other) => isSameName(other, name)) === at,
  );
}

/** Undefined for any other file. Only a program of a player's size is read. */
export async function readPlayer(
  brick: Brick,
  file: BrickFile,
  present: readonly BrickFile[],
): Promise<StoredPlayer | undefined> {
  if (!isProgramName(file.name) || !isPlayerSize(file.size)) return undefined;
  const pictures = picturesOfPlayer((await brick.read(file.name)).memory)?.map((name) => ({
    name,
    isMissing: !present.some((other) => isSameName(other.name, name)),
  }));
  return pictures && { name: file.name, pictures };
}

/** Newest first, as in the brick's menu. A program that cannot be read is not known to be a player, and is left out. */
export async function listPlayers(brick: Brick, options: TransferOptions = {}): Promise<StoredPlayer[]> {
  const files = await brick.list();
  const players: StoredPlayer[] = [];
  for (const [index, file] of files.entries()) {
    throwIfCancelled(options);
    options.onProgress?.(index / files.length);
    const player = await readPlayer(brick, file, files).catch((error: unknown) => {
      if (!brick.isConnected) throw error;
    });
    if (player) players.push(player);
  }
  return players;
}

/** Removes each player whose last picture was among the `deleted` files. A failure is returned, not thrown. */
export async function tidyPlayers(
  brick: Brick,
  deleted: readonly string[],
  options?: TransferOptions,
): Promise<Tidied> {
  if (!deleted.some(isRicName)) return { sentences: [], removed: [], isComplete: true };
  const lostItsLast = ({ pictures }: StoredPlayer): boolean =>
    pictures.every(({ isMissing }) => isMissing) &&
    pictures.some(({ name }) => deleted.some((other) => isSameName(other, name)));

  let unused: StoredPlayer[];
  try {
    unused = (await listPlayers(brick, options)).filter(lostItsLast);
  } catch {
    return {
      sentences: ['A player with no picture left may still be on the brick.'],
      removed: [],
      isComplete: false,
    };
  }

  const removed: string[] = [];
  const kept: string[] = [];
  let reason: string | undefined;
  for (const { name } of unused)
    try {
      await brick.delete(name);
      removed.push(name);
    } catch (error) {
      kept.push(name);
      reason ??= messageOf(error);
    }
  const sentences = [
    ...(removed.length > 0 ? [`Also removed ${describePlayers(removed)}, which had no picture left.`] : []),
    ...(kept.length > 0 ? [`Could not remove ${describePlayers(kept)}, which had no picture left.`] : []),
    ...(reason === undefined || !brick.isConnected ? [] : [reason]),
  ];
  return { sentences, removed, isComplete: kept.length === 0 };
}

function describePlayers(names: readonly string[]): string {
  if (names.length > MOST_NAMES) return plural(names.length, 'player');
  return `the ${names.length === 1 ? 'player' : 'players'} ${listed(names.map((name) => `“${name}”`))}`;
}
