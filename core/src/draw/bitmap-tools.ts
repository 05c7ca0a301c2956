import { requireInteger } from '../errors.js';
import type { SpriteOp } from '../format/ops.js';
import { Budget, LIMITS } from '../limits.js';
import { Bitmap } from './bitmap.js';
import { Raster } from './raster.js';
import { EMPTY_RECT, type Rect } from './rect.js';

/** How many bits of each byte are set. */
const BIT_COUNTS = new Uint8Array(256);
for (let byte = 1; byte < 256; byte++) BIT_COUNTS[byte] = (byte & 1) + BIT_COUNTS[byte >> 1]!;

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
  const { bits, stride } = result;
  // Eight pixels become `scale` whole bytes, so each value of a byte is spread out only once.
  const spread = new Array<Uint8Array | undefined>(256);
  const row = new Uint8Array(bitmap.stride * scale);
  for (let from = 0, to = 0; to < bits.length;) {
    for (let at = 0; at < row.length; at += scale) {
      const byte = bitmap.bits[from++]!;
      row.set((spread[byte] ??= spreadByte(byte, scale)), at);
    }
    const kept = row.subarray(0, stride);
    for (let copy = 0; copy < scale; copy++, to += stride) bits.set(kept, to);
  }
  return result;
}

function spreadByte(byte: number, scale: number): Uint8Array {
  const bytes = new Uint8Array(scale);
  for (let bit = 0; bit < 8 * scale; bit++)
    if (byte & (0x80 >> (bit / scale))) bytes[bit >> 3]! |= 0x80 >> (bit & 7);
  return bytes;
}
