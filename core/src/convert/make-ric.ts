import { FLASH_BYTES } from '../analyse/brick-fit.js';
import { animationOf } from '../document/animation.js';
import { writeAnimation } from '../document/write-animation.js';
import type { Bitmap } from '../draw/bitmap.js';
import { EMPTY_RECT, union } from '../draw/rect.js';

export { checkFrameCount } from '../document/animation.js';
export { bitmapToRic } from '../document/write-animation.js';

/**
 * A RIC file whose parameter 0 picks a frame, counted from 0, on either firmware. Equal frames are stored once.
 * `times` are in milliseconds, one for each frame.
 */
export function framesToRic(frames: readonly Bitmap[], times?: readonly number[]): Uint8Array {
  return writeAnimation(animationOf(frames, times));
}

export function everyNth<Frame>(frames: readonly Frame[], step: number): Frame[] {
  return frames.filter((_, index) => index % step === 0);
}

/** Keeping one frame in so many makes the animation fit an empty brick with either firmware. */
export function stepToFit(frames: readonly Bitmap[]): number | undefined {
  const { width, height } = frames.reduce(union, EMPTY_RECT);
  const most = Math.floor(FLASH_BYTES.enhanced / (Math.ceil(width / 8) * height + 10)) - 1;
  return most < 2 ? undefined : Math.ceil(frames.length / most);
}
