// The pixel tools. Each leaves its bitmap alone and gives a new one of the same size.
import { Bitmap } from '../draw/bitmap.js';
import { Raster } from '../draw/raster.js';
import type { Rect } from '../draw/rect.js';
import { Pen } from '../draw/surface.js';
import type { Point } from '../format/ops.js';
import { Budget } from '../limits.js';

export interface Brush {
  readonly isBlack: boolean;
  /** The width of a line, in pixels. */
  readonly size: number;
  readonly isFilled?: boolean;
}

type Fill = (left: number, bottom: number, right: number, top: number) => void;

function painting(bitmap: Bitmap, isBlack: boolean, paint: (fill: Fill, result: Bitmap) => void): Bitmap {
  const result = new Bitmap(bitmap, bitmap.bits.slice());
  const raster = new Raster(result, new Budget(Infinity));
  paint((...edges) => raster.fill(...edges, isBlack ? Pen.black : Pen.white), result);
  return result;
}

/** The rectangle that has these two pixels at opposite corners. */
export function spanOf(a: Point, b: Point): Rect {
  return {
    left: Math.min(a.x, b.x),
    bottom: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  };
}

/** The square that a brush covers at a point. */
export function tipAt({ x, y }: Point, size: number): Rect {
  return { left: x - ((size - 1) >> 1), bottom: y - (size >> 1), width: size, height: size };
}

export function paintLine(bitmap: Bitmap, from: Point, to: Point, { isBlack, size }: Brush): Bitmap {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
  const along = (start: number, end: number, step: number): number =>
    Math.round(start + ((end - start) * step) / steps);
  return painting(bitmap, isBlack, (fill) => {
    for (let step = 0; step <= steps; step++) {
      const { left, bottom } = tipAt({ x: along(from.x, to.x, step), y: along(from.y, to.y, step) }, size);
      fill(left, bottom, left + size - 1, bottom + size - 1);
    }
  });
}

export function paintRectangle(bitmap: Bitmap, box: Rect, brush: Brush): Bitmap {
  return paintRows(bitmap, box, brush, () => 0);
}

/** The firmware's ellipse has a middle pixel, so it cannot fill a box of even size. This one can. */
export function paintEllipse(bitmap: Bitmap, box: Rect, brush: Brush): Bitmap {
  return paintRows(bitmap, box, brush, (row) => {
    const height = (2 * row + 1) / box.height - 1;
    return Math.min(Math.round((box.width / 2) * (1 - Math.sqrt(1 - height * height))), (box.width - 1) >> 1);
  });
}

/** A shape that is the same on the left and the right, by how far each of its rows stands in from the box. */
function paintRows(
  bitmap: Bitmap,
  box: Rect,
  { isBlack, size, isFilled }: Brush,
  insetOf: (row: number) => number,
): Bitmap {
  const [left, right] = [box.left, box.left + box.width - 1];
  const insetAt = (row: number): number => (row < 0 || row >= box.height ? box.width : insetOf(row));
  return painting(bitmap, isBlack, (fill) => {
    for (let row = 0; row < box.height; row++) {
      const y = box.bottom + row;
      const outer = insetAt(row);
      const hollow = isFilled ? box.width : Math.max(outer + size, insetAt(row - size), insetAt(row + size));
      fill(left + outer, y, Math.min(left + hollow - 1, right - outer), y);
      fill(Math.max(right - hollow + 1, left + outer), y, right - outer, y);
    }
  });
}

/** Fills the area around a pixel. It does not leak between pixels that touch at a corner. */
export function paintFill(bitmap: Bitmap, start: Point, { isBlack }: Brush): Bitmap {
  return painting(bitmap, isBlack, (fill, result) => {
    const isOpen = (x: number, y: number): boolean => result.contains(x, y) && result.get(x, y) !== isBlack;
    const seeds = [start];
    for (let seed; (seed = seeds.pop());) {
      const { x, y } = seed;
      if (!isOpen(x, y)) continue;
      let [left, right] = [x, x];
      while (isOpen(left - 1, y)) left--;
      while (isOpen(right + 1, y)) right++;
      fill(left, y, right, y);
      for (const row of [y - 1, y + 1])
        for (let column = left; column <= right; column++)
          if (isOpen(column, row) && (column === left || !isOpen(column - 1, row)))
            seeds.push({ x: column, y: row });
    }
  });
}

/** Where a drag ends with Shift held: on a square's corner, or for a line also level or upright. */
export function constrained(from: Point, to: Point, isLine: boolean): Point {
  const [across, up] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  if (isLine && across > 2 * up) return { x: to.x, y: from.y };
  if (isLine && up > 2 * across) return { x: from.x, y: to.y };
  const side = Math.max(across, up);
  return { x: from.x + (to.x < from.x ? -side : side), y: from.y + (to.y < from.y ? -side : side) };
}
