// What a person does in the brick's dialogs.
import { openWindow, type TestWindow } from './window';
import { expect, onTestFinished } from 'vitest';
import { connectFromDialog } from '../../../renderer/brick/connecting';
import { playFromDialog } from '../../../renderer/brick/play-on-brick';
import { planSending, send } from '../../../renderer/brick/sending';
import type { SendOffer } from '../../../renderer/ipc';
import type { Dialog, DialogOf } from '../../../renderer/state/dialogs';
import type { BrickOptions, Cable } from './cables';

type Files = Record<string, Uint8Array>;

/** Long enough for a brick to stop one program and start another. */
export const START_MS = 1200;

export function dialogOf<Name extends Dialog['name']>(w: TestWindow, name: Name) {
  expect(w.dialog?.name).toBe(name);
  return w.dialog as DialogOf<Name>;
}

/** The Connect button. Returns what keeps the dialog open. */
export async function pressConnect(w: TestWindow, way: { port?: string; address?: string } = {}) {
  const { afterwards } = dialogOf(w, 'connect');
  let result: unknown;
  await w.act(async (app) => (result = await connectFromDialog(app, afterwards, way)));
  return result;
}

export async function connect(w: TestWindow, { port, address }: Cable) {
  await w.run('connect-brick');
  await pressConnect(w, port ? { port } : { address });
}

/** A window on these files, or with none, on the brick's. The test fails if the brick is misused. */
export async function withBrick(files: Files, onBrick: Files = {}, options?: BrickOptions) {
  const w = await openWindow(files, Object.keys(files).length > 0 ? { open: '.' } : {});
  const cable = w.plugIn(onBrick, options);
  const { brick } = cable;
  onTestFinished(() => expect(brick.misuses).toEqual([]));
  await connect(w, cable);
  return { w, cable, brick };
}

/** What the send dialog does as it opens. `press` is one of its buttons: by default Send or Replace. */
export async function sendDialog(w: TestWindow) {
  const dialog = dialogOf(w, 'send');
  let offer: SendOffer | undefined;
  await w.act(async (app) => (offer = await planSending(app, dialog)));
  const press = (onClash?: 'skip' | 'keep-both') => w.act((app) => send(app, dialog, offer!, onClash));
  return { ...dialog, offer, press };
}

export async function play(w: TestWindow) {
  await w.run('play-on-brick');
  await w.wait(START_MS);
}

/** Play or Replace in the play dialog, or else Keep Both. */
export async function pressPlay(w: TestWindow, { keepBoth = false, stillSeconds = 2 } = {}) {
  const dialog = dialogOf(w, 'play');
  await w.act((app) => playFromDialog(app, dialog, { keepBoth, stillSeconds }));
  await w.wait(START_MS);
}

export const pressCancel = (w: TestWindow) => w.act(({ dialogs }) => dialogs.close());

export async function invert(w: TestWindow) {
  await w.run('edit');
  await w.run('invert');
}
