import { LOGIC_MASK, Option, PIXEL_OPTIONS } from '../format/words.js';
import { clamp } from './arithmetic.js';
import type { Bitmap } from './bitmap.js';
import type { SpritePixels } from './surface.js';

/**
 * Combines a block of a sprite with a bitmap, a byte at a time. Both blocks are named by the bit index
 * of their top-left pixel. The target block lies inside the bitmap; the source may lie anywhere, and is
 * white outside the sprite's bytes.
 */
export function copyPixels(
  { data, rowBytes }: SpritePixels,
  sourceBit: number,
  { bits, stride }: Bitmap,
  targetBit: number,
  columns: number,
  rows: number,
  options: number,
): void {
  // The source is read from where the target's first byte starts, so that every byte has one shift.
  const lead = targetBit & 7;
  const sourceByte = Math.floor((sourceBit - lead) / 8);
  const shift = (sourceBit - lead) & 7;
  const byteCount = (lead + columns + 7) >> 3;
  const firstMask = 0xff >> lead;
  const lastMask = (0xff00 >> (((lead + columns - 1) & 7) + 1)) & 0xff;

  // Wholly outside the sprite, any index reads white; a near one keeps the arithmetic in 32 bits.
  let source = clamp(sourceByte, -(rows * rowBytes + byteCount + 1), data.length) | 0;
  let target = targetBit >> 3;
  const inside = source >= 0 && source + (rows - 1) * rowBytes + byteCount <= data.length;

  if ((options & PIXEL_OPTIONS) === 0 && shift === 0 && lead === 0 && inside) {
    copyAligned(data, source, rowBytes, bits, target, stride, byteCount, rows, lastMask);
    return;
  }

  // Every logic is `(old & keep) ^ flip`, where both masks follow from the source byte.
  const logic = options & LOGIC_MASK;
  const force = options & Option.fill ? 0xff : 0;
  const invert = options & Option.invert ? 0xff : 0;
  const keepFromSource = logic === Option.and || logic === Option.or ? 0xff : 0;
  const keepToggle = logic === Option.or || logic === Option.xor ? 0xff : 0;
  const flipFromSource = logic === Option.and ? 0 : 0xff;

  for (let row = 0; row < rows; row++, source += rowBytes, target += stride) {
    let window = byteAt(data, source);
    let mask = firstMask;
    for (let index = 0; index < byteCount; index++, mask = 0xff) {
      if (index === byteCount - 1) mask &= lastMask;
      window = (window << 8) | byteAt(data, source + index + 1);
      const pixels = ((window >> (8 - shift)) | force) ^ invert;
      const keep = ((pixels & keepFromSource) ^ keepToggle) | ~mask;
      bits[target + index] = (bits[target + index]! & keep) ^ (pixels & flipFromSource & mask);
    }
  }
}

function byteAt(data: Uint8Array, index: number): number {
  return index >= 0 && index < data.length ? data[index]! : 0;
}

/** Most real files are one plain copy of a sprite to the left edge. */
function copyAligned(
  data: Uint8Array,
  source: number,
  rowBytes: number,
  bits: Uint8Array,
  target: number,
  stride: number,
  byteCount: number,
  rows: number,
  lastMask: number,
): void {
  const last = byteCount - 1;
  for (let row = 0; row < rows; row++, source += rowBytes, target += stride) {
    for (let index = 0; index < last; index++) bits[target + index] = data[source + index]!;
    bits[target + last] = (bits[target + last]! & ~lastMask) | (data[source + last]! & lastMask);
  }
}
