import { Bitmap } from '../draw/bitmap.js';
import { checkCall, type Call } from '../draw/call.js';
import { paint, pictureBounds } from '../draw/render.js';
import type { Drawable } from '../format/ops.js';
import { Budget } from '../limits.js';
import { isSameBitmap, isSameRect } from './bitmaps.js';
import type { Animation } from './document.js';
import { animationRecords } from './write-animation.js';

/** LEGO's firmware needs no check: it is taken to read 0, which picks the first frame. */
const NO_PARAMETERS: Call = { firmware: 'enhanced', args: [] };

/**
 * Whether a file and the animation that was read from it draw the same for a program that passes no parameters.
 * The enhanced firmware then skips the tables and takes each reference's own bits for its value, so what it
 * draws depends on how the frames are stored.
 */
export function drawsSameWithoutParameters(file: Drawable, animation: Animation): boolean {
  if (!file.ops.some(({ type }) => type === 'varmap')) return true;
  const written = { ops: animationRecords(animation) };
  if (!isSameRect(pictureBounds(file, NO_PARAMETERS), pictureBounds(written, NO_PARAMETERS))) return false;

  const drawnOver = (paper: number, drawable: Drawable): Bitmap => {
    const bitmap = new Bitmap(animation.frames[0]!.bitmap);
    bitmap.bits.fill(paper);
    return paint(drawable, checkCall(NO_PARAMETERS), 'picture', bitmap, new Budget());
  };
  // Over black, white pixels differ from none.
  return [0, 0xff].every((paper) => isSameBitmap(drawnOver(paper, file), drawnOver(paper, written)));
}
