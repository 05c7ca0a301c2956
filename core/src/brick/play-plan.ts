import { nameOnBrick } from '../analyse/brick-fit.js';
import { areEqual } from '../io/bytes.js';
import { findFrames } from '../document/frame-times.js';
import { messageOf } from '../errors.js';
import { parseRic } from '../format/parse.js';
import { stemOf } from '../io/file-names.js';
import { plural } from '../wording.js';
import { describeActivity } from './activity.js';
import type { Brick, BrickInfo } from './brick.js';
import { isSameName, type BrickFile } from './files.js';
import { asStored, MOST_FILES, FLASH_PAGE_BYTES, flashPagesFor, freeFlashPages } from '../analyse/flash.js';
import { freeName, isBatteryLow, judgePicture, LOW_BATTERY, type Outgoing } from './plan.js';
import { playListOf, playWarnings, whyNotPlayable } from './play-list.js';
import { isPlayer, isPlayerSize, writePlayer } from './player.js';

export interface PlayOptions {
  /** The time of a still, and of the frames of an animation that holds no times. */
  readonly ms?: number;
  /** The time of a still alone, which leaves every animation at its usual speed. */
  readonly stillMs?: number;
  /** Gives a picture another name where its own is taken by a different one, on the brick or in the list. */
  readonly keepBoth?: boolean;
}

/** A file that playing needs on the brick. */
export interface NeededFile {
  readonly brickName: string;
  readonly bytes: Uint8Array;
  /** What the brick has under that name: nothing, these very bytes, or a file that would be replaced. */
  readonly onBrick: 'absent' | 'same' | 'different';
  /** The flash pages that sending it takes, less those that it frees. */
  readonly addedFlashPages: number;
}

export interface PlayedPicture extends NeededFile {
  /** As on the computer. */
  readonly name: string;
  /** Why it cannot be played. */
  readonly problem?: string;
  readonly warnings: readonly string[];
}

export interface PlayPlan {
  /** The address of the brick for which the plan was made. */
  readonly address: string;
  /** One for each file that was given, in their order. */
  readonly pictures: readonly PlayedPicture[];
  /** It replaces nothing but another player. Absent if there is a `problem`. */
  readonly player?: NeededFile;
  /** The program that would be stopped. Ask first, unless it is a player. */
  readonly running?: { readonly name: string; readonly isPlayer: boolean };
  /** Why the plan cannot be carried out. */
  readonly problem?: string;
  /** About the brick, not about one file. */
  readonly warnings: readonly string[];
}

const SLIDE_SHOW = 'Slide show';
/** The enhanced firmware starts this program whenever it is switched on. */
const STARTUP = '! Startup.rxe';
const DELETE_SOME = 'Delete some files from the brick first.';

/** Finds out what playing these files would take. It changes no file, and stops nothing. */
export async function planPlaying(
  brick: Brick,
  outgoing: readonly Outgoing[],
  { ms, stillMs = ms, keepBoth }: PlayOptions = {},
): Promise<PlayPlan> {
  const { info, files: present, activity } = await brick.survey();
  const shelf = new Shelf(brick, present);
  const name = await brick.runningProgram();
  const running = name === undefined ? undefined : { name, isPlayer: await shelf.holdsPlayer(name) };

  const pictures: PlayedPicture[] = [];
  for (const file of outgoing) pictures.push(await planPicture(file, pictures, shelf, info, keepBoth));
  const plan = {
    address: info.address,
    pictures,
    running,
    warnings: isBatteryLow(info) ? [LOW_BATTERY] : [],
  };
  const refused = pictures.find(({ problem }) => problem !== undefined);
  if (refused) return { ...plan, problem: `“${refused.name}”: ${refused.problem}` };
  if (activity && activity !== 'program') return { ...plan, problem: describeActivity(activity) };

  let bytes: Uint8Array;
  try {
    const files = pictures.map((picture) => ({ name: picture.brickName, file: parseRic(picture.bytes) }));
    bytes = writePlayer(files.flatMap((each) => playListOf([each], findFrames(each.file) ? ms : stillMs)));
  } catch (error) {
    return { ...plan, problem: messageOf(error) };
  }
  const player = await shelf.need(await namePlayer(pictures, shelf), bytes);
  const files = filesToSend([...pictures, player]);
  const problem = whyTooManyFiles(files, present.length) ?? whyNoRoom(files, info);
  return problem === undefined ? { ...plan, player } : { ...plan, problem };
}

/** Each once, though a slide show may come back to a picture. Those that free flash go first. */
export function filesToSend(needed: readonly NeededFile[]): NeededFile[] {
  const files = needed.filter(
    ({ brickName, onBrick }, at) =>
      onBrick !== 'same' && needed.findIndex((other) => isSameName(other.brickName, brickName)) === at,
  );
  return files.toSorted((a, b) => Number(b.addedFlashPages < 0) - Number(a.addedFlashPages < 0));
}

type NamedPicture = Pick<PlayedPicture, 'name' | 'brickName' | 'bytes'>;

/** A sentence, if a different picture among `others` has this one's name on the brick. */
export function describeSameName(
  { brickName, bytes }: Omit<NamedPicture, 'name'>,
  others: readonly NamedPicture[],
): string | undefined {
  const rival = others.find(
    (other) => isSameName(other.brickName, brickName) && !areEqual(other.bytes, bytes),
  );
  return rival && `It and “${rival.name}” would both be named “${brickName}” on a brick. Rename one of them.`;
}

async function planPicture(
  { name, bytes: given }: Outgoing,
  earlier: readonly PlayedPicture[],
  shelf: Shelf,
  info: BrickInfo,
  keepBoth = false,
): Promise<PlayedPicture> {
  const file = parseRic(given);
  const wanted = nameOnBrick(name);
  const bytes = asStored(wanted, given);
  const isFree = async (brickName: string): Promise<boolean> =>
    !describeSameName({ brickName, bytes }, earlier) &&
    (await shelf.need(brickName, bytes)).onBrick !== 'different';
  const brickName = keepBoth ? await firstFree(wanted, isFree) : wanted;
  const judged = judgePicture(bytes, info);
  const problem = whyNotPlayable(file) ?? judged.problem ?? describeSameName({ brickName, bytes }, earlier);
  const warnings = [
    ...(brickName === name ? [] : [`On the brick it is named “${brickName}”.`]),
    ...(problem === undefined ? [...judged.warnings, ...playWarnings(file, info.firmware)] : []),
  ];
  return { ...(await shelf.need(brickName, bytes)), name, problem, warnings };
}

/** Names the player after its picture, avoiding the names of the user's programs. */
function namePlayer(pictures: readonly PlayedPicture[], shelf: Shelf): Promise<string> {
  const stem = pictures.length === 1 ? stemOf(pictures[0]!.brickName) : SLIDE_SHOW;
  return firstFree(
    `${stem}.rxe`,
    async (name) => !isSameName(name, STARTUP) && (!shelf.find(name) || shelf.holdsPlayer(name)),
  );
}

async function firstFree(wanted: string, isFree: (name: string) => Promise<boolean>): Promise<string> {
  const tried: string[] = [];
  let name = wanted;
  while (!(await isFree(name))) {
    tried.push(name);
    name = freeName(wanted, tried);
  }
  return name;
}

function whyTooManyFiles(files: readonly NeededFile[], present: number): string | undefined {
  const count = present + files.filter(({ onBrick }) => onBrick === 'absent').length;
  if (count <= MOST_FILES) return undefined;
  return `It will not fit: a brick holds ${MOST_FILES} files at most, and this would make ${count}. ${DELETE_SOME}`;
}

/** The brick does not tell whether its free flash is in one piece. */
export function whyNoRoom(files: readonly NeededFile[], { freeBytes }: BrickInfo): string | undefined {
  const lacking =
    files.reduce((sum, { addedFlashPages }) => sum + addedFlashPages, 0) - freeFlashPages(freeBytes);
  if (lacking <= 0) return undefined;
  return `It will not fit: with its player, it needs ${plural(lacking * FLASH_PAGE_BYTES, 'byte')} more than the brick has free. ${DELETE_SOME}`;
}

/** The files of a brick. A file is read at most once, and only if its size does not already show that it differs. */
class Shelf {
  readonly #contents = new Map<BrickFile, Uint8Array>();

  constructor(
    private readonly brick: Brick,
    private readonly files: readonly BrickFile[],
  ) {}

  find(name: string): BrickFile | undefined {
    return this.files.find((file) => isSameName(file.name, name));
  }

  async need(brickName: string, bytes: Uint8Array): Promise<NeededFile> {
    const old = this.find(brickName);
    const addedFlashPages = flashPagesFor(bytes.length) - (old ? flashPagesFor(old.size) : 0);
    if (!old) return { brickName, bytes, onBrick: 'absent', addedFlashPages };
    const isSame = old.size === bytes.length && areEqual(await this.#read(old), bytes);
    return { brickName, bytes, onBrick: isSame ? 'same' : 'different', addedFlashPages };
  }

  async holdsPlayer(name: string): Promise<boolean> {
    const file = this.find(name);
    return file !== undefined && isPlayerSize(file.size) && isPlayer(await this.#read(file));
  }

  async #read(file: BrickFile): Promise<Uint8Array> {
    const bytes = this.#contents.get(file) ?? (await this.brick.read(file.name)).memory;
    this.#contents.set(file, bytes);
    return bytes;
  }
}
