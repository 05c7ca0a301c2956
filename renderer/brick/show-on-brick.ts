import { reframe, SCREEN } from 'ric-core';
import { ipc } from '../ipc';
import { dismissBrickNotices, tellOfBrick, useBrick } from '../state/brick';
import { shownPicture, useDocument } from '../state/display';
import { confirmBriefly } from '../state/notices';
import { coalesce } from '../model/coalesce';
import { withBrick } from './connecting';

/** Showing a still again sends no pixels, but notices a press of the brick's buttons. */
const LOOK_EVERY_MS = 500;

export function toggleShowing(): void {
  withBrick(() => useBrick.setState(({ isShowing }) => ({ isShowing: !isShowing })));
}

/** Keeps the brick's screen up with the canvas. Changes that come faster than the link are skipped. */
export function followCanvas(): void {
  let wasBusy = false;
  let timer: number | undefined;
  const update = coalesce(async () => {
    const { info, isShowing } = useBrick.getState();
    const bitmap = shownPicture()?.scene.bitmap;
    if (!info || (isShowing && !bitmap)) return;
    const result = await ipc.showOnBrick(isShowing ? reframe(bitmap!, SCREEN).bits : undefined);
    const isBusy = result === 'busy';
    if (isBusy && !wasBusy)
      tellOfBrick('The brick is busy with a program or a dialog, which may draw over the picture.');
    if (wasBusy && !isBusy) dismissBrickNotices();
    wasBusy = isBusy;
    if (result === 'shown' || isBusy) return;
    useBrick.setState({ isShowing: false });
    if (typeof result === 'object') tellOfBrick(result.problem);
    else confirmBriefly('A button was pressed on the brick, so it shows its menu again.');
  });
  useBrick.subscribe(({ isShowing }, before) => {
    if (isShowing === before.isShowing) return;
    clearInterval(timer);
    if (isShowing) timer = window.setInterval(update, LOOK_EVERY_MS);
    update();
  });
  useDocument.subscribe(
    ({ shown }, before) => shown !== before.shown && useBrick.getState().isShowing && update(),
  );
}
