import { clamp } from '../draw/arithmetic.js';
import { paste } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { EMPTY_RECT, isEmptyRect, union, type Rect } from '../draw/rect.js';
import { RicError } from '../errors.js';
import { FRAME_MS, USUAL_FRAME_MS } from '../format/metadata-varmaps.js';
import { LIMITS } from '../limits.js';
import { plural } from '../wording.js';
import { isSameRect, oncePerBitmap } from './bitmaps.js';
import type { Animation } from './document.js';

/**
 * Brings bitmaps to one rectangle, moved right and up if it reaches past (0, 0).
 * Each time is brought to the nearest that a file can hold.
 */
export function animationOf(bitmaps: readonly Bitmap[], times: readonly number[] = []): Animation {
  const area = bitmaps.reduce<Rect>(union, EMPTY_RECT);
  if (isEmptyRect(area))
    throw new RicError('invalid-argument', 'An animation needs at least one frame with pixels.');
  checkFrameCount(bitmaps.length);
  const placed = { ...area, left: Math.max(area.left, 0), bottom: Math.max(area.bottom, 0) };
  const place = oncePerBitmap((bitmap) => {
    if (isSameRect(bitmap, area) && isSameRect(area, placed)) return bitmap;
    const whole = new Bitmap(placed);
    paste(whole, bitmap, bitmap.left + placed.left - area.left, bitmap.bottom + placed.bottom - area.bottom);
    return whole;
  });
  const frames = bitmaps.map((bitmap, index) => ({
    bitmap: place(bitmap),
    ms: clamp(Math.round(times[index] ?? USUAL_FRAME_MS), FRAME_MS.least, FRAME_MS.most),
  }));
  return { kind: 'animation', frames };
}

export function checkFrameCount(count: number): void {
  if (count > LIMITS.frames)
    throw new RicError(
      'picture-size-limit',
      `It has ${plural(count, 'frame')}, over the limit of ${LIMITS.frames}. Shorten it first.`,
    );
}
