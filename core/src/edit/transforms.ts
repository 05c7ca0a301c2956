import { paste, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { rectOf, type Rect } from '../draw/rect.js';
import type { Point } from '../format/ops.js';
import { Option } from '../format/words.js';

/** A bitmap of another size with the same lower-left corner. `pixelAt` counts from that corner. */
function remade(
  bitmap: Bitmap,
  width: number,
  height: number,
  pixelAt: (x: number, y: number) => [number, number],
): Bitmap {
  const { left, bottom } = bitmap;
  const result = new Bitmap({ left, bottom, width, height });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [column, row] = pixelAt(x, y);
      if (bitmap.get(left + column, bottom + row)) result.set(left + x, bottom + y, true);
    }
  }
  return result;
}

export function flipAcross(bitmap: Bitmap): Bitmap {
  return remade(bitmap, bitmap.width, bitmap.height, (x, y) => [bitmap.width - 1 - x, y]);
}

export function flipUpright(bitmap: Bitmap): Bitmap {
  return remade(bitmap, bitmap.width, bitmap.height, (x, y) => [x, bitmap.height - 1 - y]);
}

export function turnRight(bitmap: Bitmap): Bitmap {
  return remade(bitmap, bitmap.height, bitmap.width, (x, y) => [bitmap.width - 1 - y, x]);
}

export function scaled(bitmap: Bitmap, width: number, height: number): Bitmap {
  const nearest = (at: number, from: number, to: number): number => Math.floor(((at + 0.5) * from) / to);
  return remade(bitmap, width, height, (x, y) => [
    nearest(x, bitmap.width, width),
    nearest(y, bitmap.height, height),
  ]);
}

export function inverted(bitmap: Bitmap): Bitmap {
  const result = new Bitmap(bitmap);
  paste(result, bitmap, bitmap.left, bitmap.bottom, Option.invert);
  return result;
}

export function movedTo(bitmap: Bitmap, { x, y }: Point): Bitmap {
  return new Bitmap({ ...rectOf(bitmap), left: x, bottom: y }, bitmap.bits);
}

export function centredOn(bitmap: Bitmap, area: Rect): Bitmap {
  return movedTo(bitmap, {
    x: area.left + Math.trunc((area.width - bitmap.width) / 2),
    y: area.bottom + Math.trunc((area.height - bitmap.height) / 2),
  });
}

/** Pixels that have been picked up, and what shows where they are white or once they move on. */
export interface Lifted {
  readonly pixels: Bitmap;
  readonly under: Bitmap;
}

export function lift(bitmap: Bitmap, area: Rect): Lifted {
  const under = reframe(bitmap, bitmap);
  paste(under, new Bitmap(area), area.left, area.bottom);
  return { pixels: reframe(bitmap, area), under };
}

export function laidDown({ pixels, under }: Lifted): Bitmap {
  const result = reframe(under, under);
  paste(result, pixels, pixels.left, pixels.bottom, Option.or);
  return result;
}
