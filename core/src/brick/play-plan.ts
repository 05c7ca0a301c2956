import { brickNameFor, brickWarnings, isBrickName } from '../analyse/brick-fit.js';
import { messageOf } from '../errors.js';
import { parseRic } from '../format/parse.js';
import { LONGEST_BRICK_STEM, stemOf } from '../io/file-names.js';
import { plural } from '../wording.js';
import type { Brick, BrickInfo } from './brick.js';
import { isSameName, type BrickFile } from './files.js';
import type { Outgoing } from './plan.js';
import { playListOf, playWarnings, whyNotPlayable } from './play-list.js';
import { isPlayer, isPlayerSize, writePlayer } from './player.js';

export interface PlayOptions {
  /** The time of a still, and of the frames of an animation that holds no times. */
  readonly ms?: number;
  /** Gives a picture another name where its own is taken by a different one, on the brick or in the list. */
  readonly keepBoth?: boolean;
}

/** A file that playing needs on the brick. */
export interface NeededFile {
  readonly brickName: string;
  readonly bytes: Uint8Array;
  /** What the brick has under that name: nothing, these very bytes, or a file that would be replaced. */
  readonly onBrick: 'absent' | 'same' | 'different';
}

export interface PlayedPicture extends NeededFile {
  /** As on the computer. */
  readonly name: string;
  /** Why it cannot be played. */
  readonly problem?: string;
  readonly warnings: readonly string[];
}

export interface PlayPlan {
  /** Of the only brick that the plan is good for. */
  readonly address: string;
  /** One for each file that was given, in their order. */
  readonly pictures: readonly PlayedPicture[];
  /** It replaces nothing but another player. Absent if there is a `problem`. */
  readonly player?: NeededFile;
  /** The program that would be stopped. Ask first, unless it is a player. */
  readonly running?: { readonly name: string; readonly isPlayer: boolean };
  /** Why the plan cannot be carried out. */
  readonly problem?: string;
}

const SLIDE_SHOW = 'Slide show';
/** The enhanced firmware starts this program whenever it is switched on. */
const STARTUP = '! Startup.rxe';
const MOST_FILES = 127;

const areEqual = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

export const nameOnBrick = (name: string): string => (isBrickName(name) ? name : brickNameFor(name));

/** Finds out what playing these files would take. It changes nothing on the brick. */
export async function planPlaying(
  brick: Brick,
  outgoing: readonly Outgoing[],
  { ms, keepBoth }: PlayOptions = {},
): Promise<PlayPlan> {
  const info = await brick.info();
  const shelf = new Shelf(brick, await brick.list());
  const name = await brick.runningProgram();
  const running = name === undefined ? undefined : { name, isPlayer: await shelf.holdsPlayer(name) };

  const pictures: PlayedPicture[] = [];
  for (const file of outgoing) pictures.push(await planPicture(file, pictures, shelf, info, keepBoth));
  const plan = { address: info.address, pictures, running };
  const refused = pictures.find(({ problem }) => problem !== undefined);
  if (refused) return { ...plan, problem: `“${refused.name}”: ${refused.problem}` };

  let bytes: Uint8Array;
  try {
    const files = pictures.map((picture) => ({ name: picture.brickName, file: parseRic(picture.bytes) }));
    bytes = writePlayer(playListOf(files, ms));
  } catch (error) {
    return { ...plan, problem: messageOf(error) };
  }
  const brickName = await namePlayer(pictures, shelf);
  const player = { brickName, bytes, onBrick: await shelf.compare(brickName, bytes) };
  const problem = whyNoRoom(filesToSend([...pictures, player]), shelf, info);
  return problem === undefined ? { ...plan, player } : { ...plan, problem };
}

/** Each once, though a slide show may come back to a picture. */
export function filesToSend(needed: readonly NeededFile[]): NeededFile[] {
  return needed.filter(
    ({ brickName, onBrick }, at) =>
      onBrick !== 'same' && needed.findIndex((other) => isSameName(other.brickName, brickName)) === at,
  );
}

/** The different picture that has this name already, if there is one. */
export function rivalOf<Picture extends Pick<NeededFile, 'brickName' | 'bytes'>>(
  brickName: string,
  bytes: Uint8Array,
  others: readonly Picture[],
): Picture | undefined {
  return others.find((other) => isSameName(other.brickName, brickName) && !areEqual(other.bytes, bytes));
}

export function describeRival(rival: { readonly name: string; readonly brickName: string }): string {
  return `It and “${rival.name}” would both be named “${rival.brickName}” on a brick. Rename one of them.`;
}

async function planPicture(
  { name, bytes }: Outgoing,
  earlier: readonly PlayedPicture[],
  shelf: Shelf,
  { firmware }: BrickInfo,
  keepBoth = false,
): Promise<PlayedPicture> {
  const file = parseRic(bytes);
  const wanted = nameOnBrick(name);
  const isFree = async (brickName: string): Promise<boolean> =>
    !rivalOf(brickName, bytes, earlier) && (await shelf.compare(brickName, bytes)) !== 'different';
  const brickName = keepBoth ? await firstFree(stemOf(wanted), wanted.slice(-4), isFree) : wanted;
  const rival = rivalOf(brickName, bytes, earlier);
  const faults = brickWarnings(file);
  const problem =
    whyNotPlayable(file) ??
    faults.find(({ code }) => code === 'damaging-size')?.message ??
    (rival && describeRival(rival));
  const warnings = [
    ...(brickName === name ? [] : [`On the brick it is named “${brickName}”.`]),
    ...(problem === undefined ? playWarnings(file, firmware) : []),
  ];
  return { name, brickName, bytes, onBrick: await shelf.compare(brickName, bytes), problem, warnings };
}

/** After its picture, and never as a program of the user's. */
function namePlayer(pictures: readonly PlayedPicture[], shelf: Shelf): Promise<string> {
  const stem = pictures.length === 1 ? stemOf(pictures[0]!.brickName) : SLIDE_SHOW;
  return firstFree(
    stem,
    '.rxe',
    async (name) => !isSameName(name, STARTUP) && (!shelf.find(name) || shelf.holdsPlayer(name)),
  );
}

async function firstFree(
  stem: string,
  ending: string,
  isFree: (name: string) => Promise<boolean>,
): Promise<string> {
  for (let copy = 1; ; copy++) {
    const mark = copy === 1 ? '' : `-${copy}`;
    const name = stem.slice(0, LONGEST_BRICK_STEM - mark.length) + mark + ending;
    if (await isFree(name)) return name;
  }
}

const pagesFor = (size: number): number => Math.ceil((size * 1.008 + 36) / 256);

function whyNoRoom(files: readonly NeededFile[], shelf: Shelf, { freeBytes }: BrickInfo): string | undefined {
  const added = files.filter(({ onBrick }) => onBrick === 'absent').length;
  const tooMany = shelf.files.length + added - MOST_FILES;
  if (tooMany > 0)
    return `A brick holds ${MOST_FILES} files, and this would be ${tooMany} more. Delete some from it, or play fewer.`;
  let lacking = -pagesFor(freeBytes);
  for (const { brickName, bytes } of files) {
    const old = shelf.find(brickName);
    lacking += pagesFor(bytes.length) - (old ? pagesFor(old.size) : 0);
  }
  return lacking > 0
    ? `It will not fit: the brick lacks ${plural(lacking * 256, 'byte')} of flash. Delete some files from it first.`
    : undefined;
}

/** The files of a brick. One is read only if its size leaves a doubt, and only once. */
class Shelf {
  readonly files: readonly BrickFile[];
  readonly #brick: Brick;
  readonly #contents = new Map<BrickFile, Uint8Array>();

  constructor(brick: Brick, files: readonly BrickFile[]) {
    this.#brick = brick;
    this.files = files;
  }

  find(name: string): BrickFile | undefined {
    return this.files.find((file) => isSameName(file.name, name));
  }

  async compare(name: string, bytes: Uint8Array): Promise<NeededFile['onBrick']> {
    const file = this.find(name);
    if (!file) return 'absent';
    return file.size === bytes.length && areEqual(await this.#read(file), bytes) ? 'same' : 'different';
  }

  async holdsPlayer(name: string): Promise<boolean> {
    const file = this.find(name);
    return file !== undefined && isPlayerSize(file.size) && isPlayer(await this.#read(file));
  }

  async #read(file: BrickFile): Promise<Uint8Array> {
    const bytes = this.#contents.get(file) ?? (await this.#brick.read(file.name)).memory;
    this.#contents.set(file, bytes);
    return bytes;
  }
}
