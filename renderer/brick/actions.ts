import { fileKindOf } from 'ric-core';
import { mostBytesOf, plural, recognise } from 'ric-core/internal';
import { ipc } from '../ipc';
import { tellOfBrick, useBrick } from '../state/brick';
import { leaveToWrite, tellOutcome, watchWork } from '../state/brick-work';
import { selection } from '../state/selection';
import { ask, openDialog } from '../state/dialogs';
import { converter, type Compiled } from '../workers/converter';
import { withBrick } from './connecting';
import { gather, MOST_FILES, readAsRic, useOutgoing } from './gather-files';

export function sendSelection(): Promise<void> {
  return offer(selection(), readAsRic);
}

export function sendDropped(files: readonly File[]): Promise<void> {
  return offer(files, async (file) => {
    if (file.size > mostBytesOf(fileKindOf(file.name)))
      return { problem: 'It is far too large for a brick.' };
    const bytes = new Uint8Array(await file.arrayBuffer().catch(() => new ArrayBuffer(0)));
    const kind = recognise(file.name, bytes);
    if (kind === 'archive' || bytes.length === 0)
      return { problem: 'Open it first, and send the pictures in it.' };
    return converter().toRic(kind, bytes, new Map(), { allFrames: true });
  });
}

/** Opens the send dialog on these files, made into RICs. */
async function offer<Source extends { name: string }>(
  sources: readonly Source[],
  read: (source: Source) => Promise<Compiled>,
): Promise<void> {
  if (sources.length > MOST_FILES)
    return tellOfBrick(`A brick holds up to ${MOST_FILES} files. Select fewer.`);
  const gathered = await gather(sources, read);
  withBrick((brick) => {
    useOutgoing.setState({ sending: { ...gathered, brick } });
    openDialog('send');
  });
}

export async function deleteSelection(): Promise<void> {
  const files = selection();
  const { address, label } = useBrick.getState().info!;
  const what = files.length === 1 ? `“${files[0]!.name}”` : plural(files.length, 'file');
  const text =
    'The brick has no trash, so this cannot be undone. A program that draws a deleted picture will show nothing.';
  if (
    !(await ask({ title: `Delete ${what} from ${label}?`, text, files, answers: ['Delete'], isGrave: true }))
  )
    return;
  const leave = await leaveToWrite(address);
  if (!leave) return;
  if ('problem' in leave) return tellOfBrick(`Nothing was deleted. ${leave.problem}`);
  const ids = files.map(({ id }) => id);
  tellOutcome(await watchWork(`Delete from ${label}`, () => ipc.deleteFromBrick({ ids, ...leave })));
}

export function backUp(): void {
  withBrick(async ({ address, label }) => {
    const outcome = await watchWork(`Back up ${label}`, () => ipc.backUpBrick(address));
    if (outcome) tellOutcome(outcome);
  });
}
