import { fileKindOf, reframe, SCREEN } from 'ric-core';
import type { Outgoing } from 'ric-core/brick/internal';
import { isRicName, messageOf, mostBytesOf, plural, recognise, stemOf } from 'ric-core/internal';
import { ipc, type Contents } from '../ipc';
import { useBrick } from '../state/brick';
import { readWithEdits, shownPicture, useDocument } from '../state/document';
import { confirmBriefly, notify } from '../state/notices';
import { selection } from '../state/selection';
import { ask, openDialog } from '../state/session';
import { coalesce } from '../ui/coalesce';
import { asRic, converter } from '../work/converter';

/** A brick holds no more. */
const MOST_FILES = 127;

let afterConnecting: (() => unknown) | undefined;

/** Does `action` at once, or once the user has connected. */
export function withBrick(action: () => unknown): void {
  if (useBrick.getState().info) return void action();
  afterConnecting = action;
  openDialog('connect');
}

export function onConnected(): void {
  afterConnecting?.();
  afterConnecting = undefined;
}

export function sendSelection(): Promise<void> {
  return offer(selection(), async (item) => asRic(item, (await readWithEdits([item]))[0]!));
}

export function sendDropped(files: readonly File[]): Promise<void> {
  return offer(files, async (file) => {
    if (file.size > mostBytesOf(fileKindOf(file.name)))
      return { problem: 'It is far too large for a brick.' };
    const bytes = new Uint8Array(await file.arrayBuffer().catch(() => new ArrayBuffer(0)));
    const kind = recognise(file.name, bytes);
    if (kind === 'archive' || bytes.length === 0)
      return { problem: 'Open it first, and send the pictures in it.' };
    return converter().toRic(kind, bytes, new Map());
  });
}

/** Opens the send dialog on these files, made into RICs. */
async function offer<Source extends { name: string }>(
  sources: readonly Source[],
  read: (source: Source) => Promise<Contents>,
): Promise<void> {
  if (sources.length > MOST_FILES) return notify(`A brick holds up to ${MOST_FILES} files. Select fewer.`);
  const outgoing: Outgoing[] = [];
  const unsendable: { name: string; problem: string }[] = [];
  for (const source of sources) {
    const { name } = source;
    const contents = await read(source).catch((error: unknown) => ({ problem: messageOf(error) }));
    if ('problem' in contents) unsendable.push({ name, problem: contents.problem });
    else outgoing.push({ name: isRicName(name) ? name : `${stemOf(name)}.ric`, bytes: contents.bytes });
  }
  useBrick.setState({ outgoing, unsendable });
  withBrick(() => openDialog('send'));
}

export async function deleteSelection(): Promise<void> {
  const files = selection();
  const what = files.length === 1 ? `“${files[0]!.name}”` : plural(files.length, 'file');
  const text =
    'The brick has no trash, so this cannot be undone. A program that draws a deleted picture will show nothing.';
  if (
    !(await ask({ title: `Delete ${what} from the brick?`, text, files, answers: ['Delete'], isGrave: true }))
  )
    return;
  for (const { id, name } of files) {
    const result = await ipc.deleteFromBrick(id);
    if (result) return notify(`“${name}” was not deleted. ${result.problem}`);
  }
  confirmBriefly(`Deleted ${what} from the brick.`);
}

export function toggleShowing(): void {
  withBrick(() => useBrick.setState(({ isShowing }) => ({ isShowing: !isShowing })));
}

/** Keeps the brick's screen up with the canvas. Changes that come faster than the link are skipped. */
export function followCanvas(): void {
  let wasOurs = true;
  const update = coalesce(async () => {
    const { info, isShowing } = useBrick.getState();
    const bitmap = shownPicture()?.scene.bitmap;
    if (!info || (isShowing && !bitmap)) return;
    const result = await ipc.showOnBrick(isShowing ? reframe(bitmap!, SCREEN).bits : undefined);
    if (typeof result === 'object') {
      notify(result.problem);
      useBrick.setState({ isShowing: false });
    } else if (wasOurs && !result)
      notify('The brick is busy with a program or a dialog, which may draw over the picture.');
    wasOurs = result !== false;
  });
  useBrick.subscribe(({ isShowing }, before) => isShowing !== before.isShowing && update());
  useDocument.subscribe(
    ({ shown }, before) => shown !== before.shown && useBrick.getState().isShowing && update(),
  );
}
