import { clamp } from '../draw/arithmetic.js';
import { inkBounds, paste, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { rectOf, SCREEN, type Rect } from '../draw/rect.js';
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

/** Where a picture of another size lies: on the screen as far as it can be, without losing a pixel to that. */
function resizedRect(old: Rect, width: number, height: number): Rect {
  const start = (from: number, length: number, newLength: number, screen: number): number =>
    clamp(Math.max(screen - newLength, 0), Math.min(from, from + length - newLength), from);
  return {
    left: start(old.left, old.width, width, SCREEN.width),
    bottom: start(old.bottom, old.height, height, SCREEN.height),
    width,
    height,
  };
}

export function resized(bitmap: Bitmap, width: number, height: number, stretches: boolean): Bitmap {
  if (!stretches) return reframe(bitmap, resizedRect(bitmap, width, height));
  const x = clamp(bitmap.left, 0, Math.max(SCREEN.width - width, 0));
  const y = clamp(bitmap.bottom, 0, Math.max(SCREEN.height - height, 0));
  return movedTo(scaled(bitmap, width, height), { x, y });
}

/** Which edges of a box a handle holds: −1 is the left or the bottom one, 1 the other, and 0 neither. */
export type Sides = Readonly<Record<'x' | 'y', -1 | 0 | 1>>;

/** The box after a handle has been pulled. It keeps a pixel, and stays within twice the size of the paper. */
export function stretched(box: Rect, sides: Sides, by: Point, keepsShape: boolean, paper: Rect): Rect {
  const factors = { x: 1 + (sides.x * by.x) / box.width, y: 1 + (sides.y * by.y) / box.height };
  const both = sides.x === 0 ? factors.y : sides.y === 0 ? factors.x : Math.max(factors.x, factors.y);
  const side = (length: number, factor: number, room: number): number =>
    clamp(Math.round(length * (keepsShape ? both : factor)), 1, Math.max(2 * room, length));
  const width = side(box.width, factors.x, paper.width);
  const height = side(box.height, factors.y, paper.height);
  const start = (from: number, growth: number, held: number): number =>
    from - Math.trunc((growth * (1 - held)) / 2);
  return {
    left: start(box.left, width - box.width, sides.x),
    bottom: start(box.bottom, height - box.height, sides.y),
    width,
    height,
  };
}

/** A letter with one white column after its ink and none before. A blank one keeps half its width. */
export function narrowed(letter: Bitmap): Bitmap {
  const { left, width } = inkBounds(letter);
  const columns =
    width > 0 ? { left, width: Math.min(width + 1, letter.width) } : { width: letter.width >> 1 };
  return reframe(letter, { ...rectOf(letter), ...columns });
}

/** As a line of text: left to right, on one baseline. */
export function sideBySide(bitmaps: readonly Bitmap[]): Bitmap {
  const width = bitmaps.reduce((sum, each) => sum + each.width, 0);
  const line = new Bitmap({
    left: 0,
    bottom: 0,
    width,
    height: Math.max(0, ...bitmaps.map(({ height }) => height)),
  });
  let x = 0;
  for (const bitmap of bitmaps) {
    paste(line, bitmap, x, 0);
    x += bitmap.width;
  }
  return line;
}

/** Pixels that have been picked up, and what shows where they are white or once they move on. */
export interface Lifted {
  readonly pixels: Bitmap;
  readonly under: Bitmap;
  /** Their black is laid down as white. */
  readonly isWhite?: boolean;
}

export function lift(bitmap: Bitmap, area: Rect): Lifted {
  const under = reframe(bitmap, bitmap);
  paste(under, new Bitmap(area), area.left, area.bottom);
  return { pixels: reframe(bitmap, area), under };
}

export function laidDown({ pixels, under, isWhite }: Lifted): Bitmap {
  const result = reframe(under, under);
  paste(result, pixels, pixels.left, pixels.bottom, inkOption(!isWhite));
  return result;
}

/** How to paste a bitmap so that its black gets this colour, and its white changes nothing. */
export function inkOption(isBlack: boolean): number {
  return isBlack ? Option.or : Option.and | Option.invert;
}
