import { clamp, multiplyDivide } from './arithmetic.js';
import { SCREEN } from './rect.js';
import type { Pen, Surface } from './surface.js';

/** Pixels outside these limits, all included, need not be visited. */
export interface Window {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** Paints a line as runs of pixels, starting at (x1, y1), and walks only the part that `window` spans. */
export function walkLine(
  surface: Surface,
  window: Window,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  pen: Pen,
): void {
  if (x1 === x2 || y1 === y2) {
    surface.fill(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2), pen);
    return;
  }
  const steep = Math.abs(y2 - y1) > Math.abs(x2 - x1);
  const longStart = steep ? y1 : x1;
  const longDelta = steep ? y2 - y1 : x2 - x1;
  const shortDelta = steep ? x2 - x1 : y2 - y1;
  const longSteps = Math.abs(longDelta);
  const shortSteps = Math.abs(shortDelta);
  const longSign = Math.sign(longDelta);

  const toLowEdge = ((steep ? window.bottom : window.left) - longStart) * longSign;
  const toHighEdge = ((steep ? window.top : window.right) - longStart) * longSign;
  const firstStep = Math.max(0, Math.min(toLowEdge, toHighEdge));
  const lastStep = Math.min(longSteps, Math.max(toLowEdge, toHighEdge));
  if (firstStep > lastStep) return;
  surface.budget.spend(lastStep - firstStep + 1);

  let { offset, error } = offsetAt(firstStep, longSteps, shortSteps);
  let runStart = firstStep;
  for (let step = firstStep; step <= lastStep; step++) {
    error += 2 * shortSteps;
    if (error < 2 * longSteps && step < lastStep) continue;
    const from = longStart + longSign * (longSign > 0 ? runStart : step);
    const to = from + step - runStart;
    const across = (steep ? x1 : y1) + Math.sign(shortDelta) * offset;
    if (steep) surface.fill(across, from, across, to, pen);
    else surface.fill(from, across, to, across, pen);
    error -= 2 * longSteps;
    offset++;
    runStart = step + 1;
  }
}

/** The quotient and remainder of `(2·step·short + long) / (2·long)`. */
function offsetAt(step: number, longSteps: number, shortSteps: number): { offset: number; error: number } {
  if (step === 0) return { offset: 0, error: longSteps };
  const dividend = 2n * BigInt(step) * BigInt(shortSteps) + BigInt(longSteps);
  const divisor = 2n * BigInt(longSteps);
  return { offset: Number(dividend / divisor), error: Number(dividend % divisor) };
}

/**
 * The enhanced firmware's line. It orders the ends and, on the screen, moves them inside it, which can
 * shift the pixels between them.
 */
export function drawOrderedLine(
  surface: Surface,
  clipToScreen: boolean,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  pen: Pen,
): void {
  const dx = x2 - x1;
  const dy = y2 - y1;
  let start = { x: x1, y: y1 };
  let end = { x: x2, y: y2 };

  if (start.y > end.y) [start, end] = [end, start];
  if (clipToScreen) {
    if (end.y < 0 || start.y >= SCREEN.height) return;
    moveInside(start, 'y', dx, dy);
    moveInside(end, 'y', dx, dy);
  }
  if (start.x > end.x) [start, end] = [end, start];
  if (clipToScreen) {
    if (end.x < 0 || start.x >= SCREEN.width) return;
    moveInside(start, 'x', dy, dx);
    moveInside(end, 'x', dy, dx);
  }
  surface.line(start.x, start.y, end.x, end.y, pen);
}

function moveInside(point: { x: number; y: number }, axis: 'x' | 'y', across: number, along: number): void {
  const from = axis === 'x' ? point.x : point.y;
  const to = clamp(from, 0, (axis === 'x' ? SCREEN.width : SCREEN.height) - 1);
  if (to === from) return;
  point[axis] = to;
  point[axis === 'x' ? 'y' : 'x'] += multiplyDivide(to - from, across, along);
}
