import { requireInteger } from '../errors.js';
import type { SpriteOp } from '../format/ops.js';
import { Budget, LIMITS } from '../limits.js';
import { Bitmap } from './bitmap.js';
import { Raster } from './raster.js';
import { EMPTY_RECT, type Rect } from './rect.js';
import { Pen } from './surface.js';

/** How many bits of each byte are set. */
export const BIT_COUNTS: Uint8Array = Uint8Array.from(
  { length: 256 },
  (_, byte) => byte.toString(2).replaceAll('0', '').length,
);

/** The number of black pixels. */
export function countInk({ bits }: Bitmap): number {
  let count = 0;
  for (let index = 0; index < bits.length; index++) count += BIT_COUNTS[bits[index]!]!;
  return count;
}

export function hasInk({ bits }: Bitmap): boolean {
  for (let index = 0; index < bits.length; index++) if (bits[index] !== 0) return true;
  return false;
}

/** The smallest rectangle that holds every black pixel. */
export function inkBounds(bitmap: Bitmap): Rect {
  const columns = new Uint8Array(bitmap.stride);
  let bottom = Infinity;
  let top = -Infinity;
  for (let y = bitmap.bottom; y < bitmap.bottom + bitmap.height; y++) {
    const start = bitmap.rowStart(y);
    for (let index = 0; index < bitmap.stride; index++) {
      const byte = bitmap.bits[start + index]!;
      if (byte === 0) continue;
      columns[index]! |= byte;
      bottom = Math.min(bottom, y);
      top = y;
    }
  }
  if (top < bottom) return EMPTY_RECT;

  const first = columns.findIndex((byte) => byte !== 0);
  const last = columns.findLastIndex((byte) => byte !== 0);
  const left = first * 8 + Math.clz32(columns[first]!) - 24;
  const right = last * 8 + Math.clz32(columns[last]! & -columns[last]!) - 24;
  return { left: bitmap.left + left, bottom, width: right - left + 1, height: top - bottom + 1 };
}

/** Copies `source` onto `target` with its lower-left at (x, y), by the logic in `options`. */
export function paste(target: Bitmap, source: Bitmap, x: number, y: number, options = 0): void {
  const sprite = { rows: source.height, rowBytes: source.stride, data: source.bits };
  new Raster(target, new Budget()).blit(sprite, 0, 0, source.width, source.height, x, y, options);
}

/** The same pixels at the same coordinates, cropped or padded with white to fill `frame`. */
export function reframe(bitmap: Bitmap, frame: Rect): Bitmap {
  const result = new Bitmap(frame);
  paste(result, bitmap, bitmap.left, bitmap.bottom);
  return result;
}

/** A sprite as a picture. Rows that a damaged record lacks, and all past the size limit, are left out. */
export function spriteBitmap(sprite: SpriteOp): Bitmap {
  const storedRows = sprite.rowBytes === 0 ? 0 : Math.ceil(sprite.data.length / sprite.rowBytes);
  const width = Math.min(sprite.rowBytes * 8, LIMITS.pictureSide);
  const height = Math.min(storedRows, LIMITS.pictureSide);
  const bottom = sprite.rows - height;
  const bitmap = new Bitmap({ left: 0, bottom, width, height });
  new Raster(bitmap, new Budget()).blit(sprite, 0, bottom, width, height, 0, bottom, 0);
  return bitmap;
}

/** Every pixel as a square of `scale` pixels a side, with the lower-left at (0, 0). */
export function enlarge(bitmap: Bitmap, scale: number): Bitmap {
  if (requireInteger('scale', scale, 1, Infinity) === 1) return bitmap;
  const result = new Bitmap({
    left: 0,
    bottom: 0,
    width: bitmap.width * scale,
    height: bitmap.height * scale,
  });
  const raster = new Raster(result, new Budget(Infinity));
  for (let y = 0; y < bitmap.height; y++) {
    for (let x = 0; x < bitmap.width; x++) {
      if (!bitmap.get(bitmap.left + x, bitmap.bottom + y)) continue;
      raster.fill(x * scale, y * scale, (x + 1) * scale - 1, (y + 1) * scale - 1, Pen.black);
    }
  }
  return result;
}
