import type { Bitmap } from '../draw/bitmap.js';
import type { Rect } from '../draw/rect.js';
import { areEqual } from '../io/bytes.js';

export function isSameRect(a: Rect, b: Rect): boolean {
  return a.left === b.left && a.bottom === b.bottom && a.width === b.width && a.height === b.height;
}

export function isSameBitmap(a: Bitmap, b: Bitmap): boolean {
  return a === b || (isSameRect(a, b) && areEqual(a.bits, b.bits));
}

/** Calls `change` once for each bitmap, so that those which were shared stay shared. */
export function oncePerBitmap<Result>(change: (bitmap: Bitmap) => Result): (bitmap: Bitmap) => Result {
  const results = new Map<Bitmap, Result>();
  return (bitmap) => {
    if (!results.has(bitmap)) results.set(bitmap, change(bitmap));
    return results.get(bitmap)!;
  };
}

/** The bitmaps that differ, in order, and each bitmap's place among them. */
export function distinctBitmaps(bitmaps: readonly Bitmap[]): { stored: Bitmap[]; places: number[] } {
  const stored: Bitmap[] = [];
  const placesByHash = new Map<number, number[]>();
  const placeOf = oncePerBitmap((bitmap) => {
    const hash = hashOf(bitmap);
    const alike = placesByHash.get(hash) ?? [];
    const equal = alike.find((place) => isSameBitmap(stored[place]!, bitmap));
    if (equal !== undefined) return equal;
    placesByHash.set(hash, [...alike, stored.length]);
    return stored.push(bitmap) - 1;
  });
  return { stored, places: bitmaps.map(placeOf) };
}

/** FNV-1a. */
function hashOf({ bits }: Bitmap): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < bits.length; at++) hash = Math.imul(hash ^ bits[at]!, 0x01000193);
  return hash;
}
