import { fileKindOf } from 'ric-core';
import { mostBytesOf, plural, recognise } from 'ric-core/internal';
import type { Compiled } from '../model/compiled';
import type { App } from '../state/commands';
import { offerToShow } from '../state/saving';
import { withBrick } from './connecting';
import { gather, MOST_FILES, readAsRic, TOO_MANY_FILES } from './gather-files';
import { openPlayers } from './players';

export function sendSelection(app: App): Promise<void> {
  return openSendDialog(app, app.gallery.selection, (item) => readAsRic(app, item));
}

export function sendDropped(app: App, files: readonly File[]): Promise<void> {
  return openSendDialog(app, files, async (file) => {
    if (file.size > mostBytesOf(fileKindOf(file.name)))
      return { problem: 'It is far too large for a brick.' };
    const bytes = new Uint8Array(await file.arrayBuffer().catch(() => new ArrayBuffer(0)));
    const kind = recognise(file.name, bytes);
    if (kind === 'archive' || bytes.length === 0)
      return { problem: 'Open it first, and send the pictures in it.' };
    return app.converter.jobs.toRic(kind, bytes, new Map(), { allFrames: true });
  });
}

async function openSendDialog<Source extends { name: string }>(
  app: App,
  sources: readonly Source[],
  read: (source: Source) => Promise<Compiled>,
): Promise<void> {
  if (sources.length > MOST_FILES) return app.brick.tell(TOO_MANY_FILES);
  const gathered = await gather(sources, read);
  withBrick(app, (brick) => app.dialogs.open({ name: 'send', brick, ...gathered }));
}

export async function deleteSelection(app: App): Promise<void> {
  const { ipc, brick, dialogs, gallery } = app;
  const files = gallery.selection;
  const { address, label } = brick.state.info!;
  const title = `Delete ${files.length === 1 ? `“${files[0]!.name}”` : plural(files.length, 'file')} from ${label}?`;
  const text = [
    'The brick has no trash, so this cannot be undone. A program that draws a deleted picture will show nothing.',
    'If a picture is playing, it stops. A player, the small program that Play on Brick makes, is removed with its last picture.',
  ];
  if (!(await dialogs.ask({ title, text, files, answers: { delete: 'Delete' }, isGrave: true }))) return;
  const consent = await brick.askToWrite(address);
  if (!consent || 'problem' in consent) return consent && brick.tellProblem(consent, 'Nothing was deleted.');
  const ids = files.map(({ id }) => id);
  const outcome = await brick.watch(`Delete from ${label}`, () => ipc.deleteFromBrick({ ids, ...consent }));
  const offersPlayers = 'message' in outcome && outcome.offersPlayers;
  brick.tellOutcome(
    outcome,
    offersPlayers ? { label: 'Show Players', run: () => openPlayers(app) } : undefined,
  );
}

export function backUp(app: App): void {
  withBrick(app, async ({ address, label }) => {
    const outcome = await app.brick.watch(`Back up ${label}`, () => app.ipc.backUpBrick(address));
    const folder = outcome && 'folder' in outcome ? outcome.folder : undefined;
    if (outcome) app.brick.tellOutcome(outcome, folder && offerToShow(app, folder));
  });
}
