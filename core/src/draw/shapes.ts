import type { Point } from '../format/ops.js';
import { multiplyDivide } from './arithmetic.js';
import { STEP_COST, type Pen, type Surface } from './surface.js';

/** The firmware's table of crossings has room for no more. */
export const MOST_FILLED_POINTS = 128;

// An xor pen shows any pixel that is touched twice, so rectangles and ellipses touch each pixel once.

export function drawRectangle(
  surface: Surface,
  x: number,
  y: number,
  width: number,
  height: number,
  pen: Pen,
  filled: boolean,
): void {
  const left = Math.min(x, x + width);
  const right = Math.max(x, x + width);
  const bottom = Math.min(y, y + height);
  const top = Math.max(y, y + height);
  if (filled || right - left < 2 || top - bottom < 2) {
    surface.fill(left, bottom, right, top, pen);
    return;
  }
  surface.fill(left, bottom, right, bottom, pen);
  surface.fill(left, top, right, top, pen);
  surface.fill(left, bottom + 1, left, top - 1, pen);
  surface.fill(right, bottom + 1, right, top - 1, pen);
}

export function drawEllipse(
  surface: Surface,
  x: number,
  y: number,
  a: number,
  b: number,
  pen: Pen,
  filled: boolean,
): void {
  if (a < 0 || b < 0) return;
  if (a === 0 || b === 0) {
    drawRectangle(surface, x - a, y - b, 2 * a, 2 * b, pen, filled);
    return;
  }
  surface.budget.spend(2 * (a + b));

  const aa = a * a;
  const bb = b * b;
  // b²u² + a²v² − a²b², kept up step by step: it stays small enough to be exact where its terms do not.
  let error = 0;
  let runStart = 0;
  for (let u = 0, v = b; v >= 0 && u <= a;) {
    const rightward = bb * (2 * u + 1);
    const downward = aa * (1 - 2 * v);
    const halfRight = bb * (u + 0.25);
    const onlyRight = error + rightward + aa * (0.25 - v) <= 0 || error + halfRight <= 0;
    const onlyDown = !onlyRight && error + halfRight + downward > 0;

    if (!onlyRight || u === a) {
      const inner = filled ? 0 : runStart;
      paintMirrored(surface, x, y + v, inner, u, pen);
      if (v > 0) paintMirrored(surface, x, y - v, inner, u, pen);
    }
    if (!onlyDown) {
      error += rightward;
      u++;
    }
    if (!onlyRight) {
      error += downward;
      v--;
      runStart = u;
    }
  }
}

/** Paints the pixels of row `y` that are `inner` to `outer` columns away from `x`, on both sides. */
function paintMirrored(surface: Surface, x: number, y: number, inner: number, outer: number, pen: Pen): void {
  if (inner === 0) {
    surface.fill(x - outer, y, x + outer, y, pen);
    return;
  }
  surface.fill(x - outer, y, x - inner, y, pen);
  surface.fill(x + inner, y, x + outer, y, pen);
}

export function fillPolygon(surface: Surface, points: readonly Point[], pen: Pen): void {
  if (points.length > MOST_FILLED_POINTS) return;
  let leftmost = Infinity;
  let rightmost = -Infinity;
  let lowest = Infinity;
  let highest = -Infinity;
  for (const { x, y } of points) {
    leftmost = Math.min(leftmost, x);
    rightmost = Math.max(rightmost, x);
    lowest = Math.min(lowest, y);
    highest = Math.max(highest, y);
  }

  const crossings: number[] = [];
  const lastRow = Math.min(highest - 1, surface.top);
  for (let y = Math.max(lowest + 1, surface.bottom); y <= lastRow; y++) {
    const count = findCrossings(points, y, crossings);
    surface.budget.spend(points.length * 2 + count * STEP_COST + ((count * count) >> 1));
    for (let index = 0; index + 1 < count; index += 2) {
      const from = crossings[index]!;
      const to = crossings[index + 1]!;
      if (from < rightmost && to > leftmost) surface.fill(from, y, to, y, pen);
    }
  }
}

/** Puts the columns where edges cross row `y` into `crossings`, in order, and returns how many. */
function findCrossings(points: readonly Point[], y: number, crossings: number[]): number {
  let count = 0;
  let previous = points[points.length - 1]!;
  for (let at = 0; at < points.length; at++) {
    const point = points[at]!;
    if (point.y < y !== previous.y < y) {
      const x = point.x + multiplyDivide(y - point.y, previous.x - point.x, previous.y - point.y);
      let index = count++;
      for (; index > 0 && crossings[index - 1]! > x; index--) crossings[index] = crossings[index - 1]!;
      crossings[index] = x;
    }
    previous = point;
  }
  return count;
}
