// Sending and playing take two steps, so that the page can ask in between.
import {
  asStored,
  isSameName,
  planBatch,
  planPlaying,
  play,
  sendPlan,
  type Outgoing,
  type PlayedPicture,
} from 'ric-core/brick/internal';
import { areEqual } from 'ric-core/internal';
import { keepOnDisk } from 'ric-core/node';
import type { BrickReport, NamedBytes, PlayOffer, PlayRequest, SendOffer } from '../ipc/contract';
import { reportOn, progressOptions } from './progress';
import type { BrickSession, Work } from './session';

interface Played extends NamedBytes {
  readonly brickName: string;
}

/** A plan stays here, with the connection that it was made for. The page only says which to carry out. */
const latestPlans = new WeakMap<BrickSession, { id: number; run: (work: Work) => Promise<BrickReport> }>();
/** What playing has put on each brick, by the id of its file. Playing that file again may replace it unasked. */
const played = new Map<string, Played>();
let planCount = 0;

const keyOf = ({ address }: BrickSession, id: number): string => `${address} ${id}`;

function hold(session: BrickSession, run: (work: Work) => Promise<BrickReport>): number {
  latestPlans.set(session, { id: ++planCount, run });
  return planCount;
}

export function carryOut(session: BrickSession, id: number): Promise<BrickReport> {
  const plan = latestPlans.get(session);
  if (plan?.id !== id)
    throw new Error('Nothing was sent, because the brick was disconnected in between. Try again.');
  latestPlans.delete(session);
  return session.work(plan.run);
}

export async function offerToSend(session: BrickSession, files: readonly Outgoing[]): Promise<SendOffer> {
  const { brick } = session;
  const { info, files: present, activity } = await brick.survey();
  // The window can stop a program, but nothing else that the brick is doing.
  const plan = planBatch(files, info, present, activity === 'program' ? undefined : activity);
  const unchanged: number[] = [];
  for (const [index, { brickName, bytes, replaces }] of plan.files.entries()) {
    const isAsLong = present.some(({ name, size }) => isSameName(name, brickName) && size === bytes.length);
    if (replaces && isAsLong && (await holds(session, brickName, bytes))) unchanged.push(index);
  }
  const stops = await session.usersProgram();
  const id = hold(session, async (work) => {
    const stopped = await session.makeWay(stops);
    return reportOn(
      await sendPlan(brick, plan, keepOnDisk(), progressOptions(work, 'Sending', files.length)),
      stopped,
    );
  });
  return { id, plan, unchanged, stops };
}

/** `isOnBrick` says that the files are the brick's own, which may be their only copies. */
export async function offerToPlay(
  session: BrickSession,
  { files, stillMs, keepBoth }: PlayRequest,
  isOnBrick: boolean,
): Promise<PlayOffer> {
  const { brick } = session;
  // After Keep Both, a picture keeps the new name that it was given.
  const outgoing = files.map(({ id, name, bytes }) => {
    const last = played.get(keyOf(session, id));
    return { name: last?.name === name ? last.brickName : name, bytes };
  });
  const plan = await planPlaying(brick, outgoing, { stillMs, keepBoth });

  const replaces: string[] = [];
  for (const [index, { brickName, onBrick }] of plan.pictures.entries())
    if (onBrick === 'different' && !(await holdsWhatWasPlayed(session, files[index]!.id, brickName)))
      replaces.push(brickName);

  const id = hold(session, async ({ signal, tell }) => {
    await session.show(undefined);
    const onProgress = (share: number): void => tell({ text: 'Sending…', share });
    const { sent, error, summary } = await play(brick, plan, { signal, onProgress, replace: keepOnDisk() });
    const isOurs = ({ brickName, onBrick }: PlayedPicture): boolean =>
      sent.includes(brickName) || (onBrick === 'same' && !isOnBrick);
    for (const [index, picture] of plan.pictures.entries()) {
      const { id: source, name } = files[index]!;
      if (isOurs(picture)) played.set(keyOf(session, source), { ...picture, name });
    }
    const warnings = error === undefined && files.length === 1 ? plan.pictures[0]!.warnings : [];
    return { message: [summary, ...warnings].join(' '), isComplete: error === undefined };
  });
  return { id, plan, replaces, stops: plan.running?.isPlayer === false ? plan.running.name : undefined };
}

export async function holdsWhatWasPlayed(
  session: BrickSession,
  id: number,
  brickName: string,
): Promise<boolean> {
  const last = played.get(keyOf(session, id));
  if (!last || !isSameName(last.brickName, brickName)) return false;
  return holds(session, brickName, last.bytes);
}

export async function holds({ brick }: BrickSession, name: string, bytes: Uint8Array): Promise<boolean> {
  const { memory } = await brick.read(name);
  return areEqual(memory, bytes) || areEqual(memory, asStored(name, bytes));
}
