// What every operation on a brick's files shares: the questions before it, its progress, and its last word.
import { isBatteryLow, LOW_BATTERY } from 'ric-core/brick/internal';
import { ipc, type BrickProgress, type BrickReport, type Entry, type Problem } from '../ipc';
import { dismissBrickNotices, tellOfBrick, useBrick } from './brick';
import { confirmBriefly, offerToShow, type Notice } from './notices';
import { ask, closeDialog, openDialog, useSession } from './dialogs';

export function noteProgress(progress: BrickProgress): void {
  useBrick.setState(({ work }) => ({ work: work && { ...work, ...progress } }));
}

let isCancelled = false;

export function cancelWork(): void {
  isCancelled = true;
  void ipc.cancelBrickWork();
}

/** For a step that only looks, and so runs to its end. Undefined if the user has cancelled meanwhile. */
export async function watchPreparing<Result>(
  title: string,
  step: () => Promise<Result>,
): Promise<Result | undefined> {
  isCancelled = false;
  const result = await watchWork(title, step);
  return isCancelled ? undefined : result;
}

/** Keeps a dialog with the progress up, which can cancel it. */
export async function watchWork<Result>(title: string, work: () => Promise<Result>): Promise<Result> {
  dismissBrickNotices();
  useBrick.setState({ work: { title, text: 'Asking the brick…', share: 0 } });
  openDialog('brick-work');
  try {
    return await work();
  } finally {
    if (useSession.getState().dialog === 'brick-work') closeDialog();
    useBrick.setState({ work: undefined });
  }
}

export function tellOutcome(outcome: BrickReport | Problem): void {
  if ('problem' in outcome) return tellOfBrick(outcome.problem);
  (outcome.isComplete ? confirmBriefly : tellOfBrick)(
    outcome.message,
    outcome.folder && offerToShow(outcome.folder),
  );
}

/** What the user must agree to before files are written. */
export function cautionsFor(stops: string | undefined): string[] {
  const { info, acceptsLowBattery } = useBrick.getState();
  return [
    ...(stops === undefined ? [] : [`“${stops}” is running on the brick, and will be stopped.`]),
    ...(info && isBatteryLow(info) && !acceptsLowBattery ? [LOW_BATTERY] : []),
  ];
}

export function acceptCautions(): void {
  useBrick.setState(({ info }) => ({ acceptsLowBattery: info !== undefined && isBatteryLow(info) }));
}

/** Asks only if something is in the way. Undefined if the user cancels. */
export async function leaveToWrite(address: string): Promise<{ stops?: string } | Problem | undefined> {
  const program = await ipc.findUsersProgram(address);
  if ('problem' in program) return program;
  const stops = program.name;
  const text = cautionsFor(stops);
  const [title, answer] =
    stops === undefined ? ['Go on with a low battery?', 'Go On'] : ['Stop the program?', 'Stop It'];
  if (text.length > 0 && !(await ask({ title, text, answers: [answer], isGrave: true }))) return undefined;
  acceptCautions();
  return { stops };
}

/** Sends an edited picture back to the brick that it is from. Returns whether it is there. */
export async function saveToBrick(
  entry: Entry,
  bytes: Uint8Array,
  expected: Uint8Array | undefined,
  instead: Notice['offer'],
): Promise<boolean> {
  const { id, name, brick } = entry;
  const leave = await leaveToWrite(brick!);
  if (!leave) return false;
  const outcome =
    'problem' in leave
      ? leave
      : await watchWork(`Save “${name}”`, () => ipc.saveToBrick({ id, bytes, expected, ...leave }));
  if (outcome === 'changed') {
    const answer = await ask({
      title: `“${name}” has changed on the brick`,
      text: 'Another picture has been sent under this name since you began. Replacing it loses that one.',
      answers: ['Replace'],
      isGrave: true,
    });
    return answer !== undefined && saveToBrick(entry, bytes, undefined, instead);
  }
  if ('problem' in outcome)
    tellOfBrick(`“${name}” was not saved, and your edits are still here. ${outcome.problem}`, instead);
  else tellOutcome(outcome);
  return !('problem' in outcome);
}
