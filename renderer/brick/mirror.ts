import { Bitmap, FORMATS, SCREEN, type Format } from 'ric-core';
import type { Exported } from 'ric-core/convert';
import { areEqual } from 'ric-core/internal';
import { PALETTES } from '../model/palettes';
import type { App } from '../state/commands';
import { saveFile } from '../state/saving';

/** A pause between captures gives the brick time for its own program. */
const PAUSE_MS = 40;

/** Reports each change of the brick's screen, and returns what stops that. A problem closes the dialog. */
export function mirrorScreen({ ipc, brick, dialogs }: App, onChange: (screen: Bitmap) => void): () => void {
  let isWanted = true;
  const capture = async (last?: Uint8Array): Promise<void> => {
    const frame = await ipc.captureBrick();
    if (!isWanted) return;
    if ('problem' in frame) {
      dialogs.close();
      return brick.tellProblem(frame);
    }
    if (!last || !areEqual(last, frame.bytes)) onChange(new Bitmap(SCREEN, frame.bytes));
    setTimeout(() => isWanted && void capture(frame.bytes), PAUSE_MS);
  };
  void capture();
  return () => void (isWanted = false);
}

export async function saveFrame(app: App, frame: Bitmap, format: Format): Promise<void> {
  const palette = PALETTES[app.preferences.state.colours];
  const remake = (as: Format): Promise<Exported> =>
    app.converter.jobs.exportBitmap(as, frame, { ...palette, scale: FORMATS[as].usualScale });
  await saveFile(app, { stem: 'screen', format, bytes: (await remake(format)).bytes, remake });
}
