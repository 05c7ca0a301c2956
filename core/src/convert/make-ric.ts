import { animationOf } from '../document/animation.js';
import { writeAnimation } from '../document/write-animation.js';
import type { Bitmap } from '../draw/bitmap.js';

export { bitmapToRic } from '../document/write-animation.js';

/**
 * A RIC file whose parameter 0 picks a frame, counted from 0, on either firmware. Equal frames are stored once.
 * `times` are in milliseconds, one for each frame.
 */
export function framesToRic(frames: readonly Bitmap[], times?: readonly number[]): Uint8Array {
  return writeAnimation(animationOf(frames, times));
}
