import { messageOf } from '../errors.js';
import { stemOf } from '../io/file-names.js';
import { listed, plural } from '../wording.js';
import type { Brick } from './brick.js';
import { BrickError } from './errors.js';
import { isSameName, throwIfCancelled, type TransferOptions } from './files.js';
import { filesToSend, whyNoRoom, type NeededFile, type PlayPlan } from './play-plan.js';
import type { Keeper } from './send.js';

export interface PlayingOptions extends TransferOptions {
  /** Keeps each picture that the plan replaces, until the new one has been read back equal. */
  readonly replace: Keeper;
}

export interface PlayResult {
  /** The program that was stopped. */
  readonly stopped?: string;
  /** By their names on the brick, the player included. Files that were there already are in neither list. */
  readonly sent: readonly string[];
  readonly unsent: readonly string[];
  /** Why it is not playing. */
  readonly error?: unknown;
  /** Where the program is in the brick's menu; or what went wrong, and what was done until then. */
  readonly summary: string;
}

/**
 * Carries out a plan that the user has agreed to: it stops the plan's `running` program, and replaces the pictures
 * that are `different`. A failure is returned, not thrown.
 */
export async function play(brick: Brick, plan: PlayPlan, options: PlayingOptions): Promise<PlayResult> {
  const { pictures, player } = plan;
  const files = player ? filesToSend([...pictures, player]) : [];
  const sent: string[] = [];
  let stopped: string | undefined;
  try {
    if (!player) throw new BrickError('refused', plan.problem!);
    if ((await brick.info()).address !== plan.address)
      throw new BrickError('other-brick', 'Another brick is connected now. Try again.');
    throwIfCancelled(options);
    stopped = await stopAsPlanned(brick, plan);
    if (stopped !== undefined && !plan.running?.isPlayer) await requireRoom(brick, files);
    await sendAll(brick, files, player, sent, options);
    throwIfCancelled(options);
    await brick.startProgram(player.brickName);
    return { stopped, sent, unsent: [], summary: describePlace(player.brickName) };
  } catch (error) {
    const unsent = files.slice(sent.length).map(({ brickName }) => brickName);
    const done = { stopped, sent, unsent };
    const replaced = sent.filter((name) =>
      pictures.some(({ brickName, onBrick }) => brickName === name && onBrick === 'different'),
    );
    return { ...done, error, summary: `${messageOf(error)} ${describeDone(done, replaced)}` };
  }
}

async function stopAsPlanned(brick: Brick, { running }: PlayPlan): Promise<string | undefined> {
  const name = await brick.runningProgram();
  if (name === undefined) return undefined;
  if (!running || !isSameName(running.name, name))
    throw new BrickError('program-running', `“${name}” has just been started on the brick. Try again.`);
  await brick.stopProgram();
  return name;
}

/** While a user's program ran, a plan could only estimate the free flash. */
async function requireRoom(brick: Brick, files: readonly NeededFile[]): Promise<void> {
  await brick.recoverFlash();
  const problem = whyNoRoom(files, await brick.info());
  if (problem !== undefined) throw new BrickError('flash-full', problem);
}

/** The old player needs no keeper. So this one is called only for a user's program that took the name after the plan. */
const refuseProgram: Keeper = (name) =>
  Promise.reject(new BrickError('file-exists', `“${name}” has just been put on the brick. Try again.`));

/** Adds each name to `sent` once its file is there. */
async function sendAll(
  brick: Brick,
  files: readonly NeededFile[],
  player: NeededFile,
  sent: string[],
  { signal, onProgress, replace }: PlayingOptions,
): Promise<void> {
  const total = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  let done = 0;
  for (const file of files) {
    const { brickName, bytes, onBrick } = file;
    const keeper = file === player ? refuseProgram : replace;
    await brick.send(brickName, bytes, {
      signal,
      onProgress: (share) => onProgress?.((done + share * bytes.length) / total),
      replace: onBrick === 'different' ? keeper : undefined,
    });
    done += bytes.length;
    sent.push(brickName);
  }
}

function describePlace(player: string): string {
  return `It is playing. The dark grey button stops it, and My Files › Software files › ${stemOf(player)} starts it again.`;
}

/** A replaced picture is gone, so each is named, however many there are. */
function describeDone(
  { stopped, sent, unsent }: Pick<PlayResult, 'stopped' | 'sent' | 'unsent'>,
  replaced: readonly string[],
): string {
  const quoted = (names: readonly string[]): string => listed(names.map((name) => `“${name}”`));
  const named = (names: readonly string[]): string =>
    names.length > 3 ? plural(names.length, 'file') : quoted(names);
  const added = sent.filter((name) => !replaced.includes(name));
  return [
    ...(stopped === undefined ? [] : [`“${stopped}” was stopped.`]),
    ...(replaced.length > 0 ? [`Replaced ${quoted(replaced)}.`] : []),
    ...(added.length > 0 ? [`Sent ${named(added)}.`] : []),
    ...(sent.length === 0 ? ['Nothing was sent.'] : []),
    ...(sent.length > 0 && unsent.length > 0 ? [`Not sent: ${named(unsent)}.`] : []),
  ].join(' ');
}
