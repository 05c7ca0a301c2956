import { Bitmap } from '../draw/bitmap.js';
import type { RgbaImage } from '../draw/rgba.js';
import { inkShareOf, keepingLines } from './one-bit.js';
import { bestSplit, histogramOf, opacity, shadesOf, type Darkness } from './shades.js';

// Yellow and pale colours come out as white as the paper, and the shape that they had goes with them.

/** With no more than this share of its edge missing, a shape is still seen. */
const MOST_EDGE_LOST = 0.1;
/** Less ink than this share of a picture is a few specks. */
const SPECKS = 0.01;
/** A brightness up to this is plainly not white. */
const TINTED = 235;

type Pixel = readonly [x: number, y: number];

/**
 * Draws the edge of art on a transparent ground where its bitmap, which lies at (0, 0), has lost it. All get an
 * outline or none does, so that an animation does not flicker.
 */
export function withOutlines(images: readonly RgbaImage[], bitmaps: readonly Bitmap[]): readonly Bitmap[] {
  const split = images.some(hasClearGround) ? bestSplit(histogramOf(images, opacity)) : undefined;
  if (!split) return bitmaps;
  const isSolid: Darkness = (data, at) => (255 - opacity(data, at) <= split.cut ? 255 : 0);
  let [length, lost] = [0, 0];
  const outlined = bitmaps.map((bitmap, index) => {
    const image = images[index]!;
    const cover = shadesOf(image, bitmap.width, bitmap.height, isSolid);
    const result = new Bitmap(bitmap, bitmap.bits.slice());
    for (const [x, y] of edgeOf(keepingLines(cover, (0.5 * bitmap.width) / image.width, true))) {
      length++;
      if (!hasInkNear(bitmap, x, y)) lost++;
      result.set(x, y, true);
    }
    return result;
  });
  return lost > length * MOST_EDGE_LOST ? outlined : bitmaps;
}

/** Whether only specks are left of images that showed ten times as much. */
export function isAlmostLost(
  images: readonly RgbaImage[],
  bitmaps: readonly Bitmap[],
  darkness: Darkness,
): boolean {
  const inkShare = inkShareOf(bitmaps);
  if (inkShare >= SPECKS) return false;
  const tinted = histogramOf(images, darkness).subarray(0, TINTED + 1);
  return tinted.reduce((sum, share) => sum + share) > 10 * inkShare;
}

export function hasClearGround({ data, width, height }: RgbaImage): boolean {
  const corners = [0, width - 1, (height - 1) * width, height * width - 1];
  return corners.filter((pixel) => opacity(data, pixel * 4) < 128).length >= 2;
}

function* edgeOf(shape: Bitmap): Generator<Pixel> {
  for (let y = 0; y < shape.height; y++) {
    for (let x = 0; x < shape.width; x++) {
      if (!shape.get(x, y)) continue;
      if (!(shape.get(x - 1, y) && shape.get(x + 1, y) && shape.get(x, y - 1) && shape.get(x, y + 1)))
        yield [x, y];
    }
  }
}

function hasInkNear(bitmap: Bitmap, x: number, y: number): boolean {
  const steps = [-1, 0, 1];
  return steps.some((across) => steps.some((up) => bitmap.get(x + across, y + up)));
}
