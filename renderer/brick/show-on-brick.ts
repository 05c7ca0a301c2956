import { reframe, SCREEN } from 'ric-core';
import { coalesce } from '../model/coalesce';
import type { App } from '../state/commands';
import { withBrick } from './connecting';

/** Showing a still again sends no pixels, but notices a press of the brick's buttons. */
const POLL_MS = 500;
const BUSY_ID = 'brick-busy';
const BUSY_TEXT = 'The brick is busy with a program or a dialog, which may draw over the picture.';

export function toggleShowing(app: App): void {
  withBrick(app, () => (app.brick.state.isShowing ? app.brick.setShowing(false) : startShowing(app)));
}

/** Copies the canvas to the brick's screen until `isShowing` ends. Changes faster than the link are skipped. */
function startShowing({ ipc, brick, display, notices }: App): void {
  let wasBusy = false;
  const update = coalesce(async () => {
    const { info, isShowing } = brick.state;
    const bitmap = display.picture?.scene.bitmap;
    if (!info || (isShowing && !bitmap)) return;
    const result = await ipc.showOnBrick(isShowing ? reframe(bitmap!, SCREEN).bits : undefined);
    const isBusy = result === 'busy';
    const busyNotice = notices.state.notices.find(({ id }) => id === BUSY_ID);
    if (isBusy && !wasBusy) notices.tell(BUSY_TEXT, { id: BUSY_ID, about: 'brick' });
    if (!isBusy && busyNotice) notices.dismiss(busyNotice);
    wasBusy = isBusy;
    if (result === 'shown' || isBusy) return;
    brick.setShowing(false);
    if (typeof result === 'object') brick.tellProblem(result);
    else notices.confirm('A button was pressed on the brick, so it shows its menu again.');
  });
  brick.setShowing(true);
  update();
  const timer = setInterval(update, POLL_MS);
  const stopFollowing = display.view.subscribe(({ shown }, before) => shown !== before.shown && update());
  // Not `until`, which is later: the menu must be asked for before a program that is about to be started.
  const stopWaiting = brick.view.subscribe(({ isShowing }) => {
    if (isShowing) return;
    for (const stop of [stopFollowing, stopWaiting]) stop();
    clearInterval(timer);
    update();
  });
}
