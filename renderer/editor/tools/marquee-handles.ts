import type { Point, Rect } from 'ric-core';
import type { Sides } from 'ric-core/edit/internal';
import type { Press } from './tool';

const WAYS = [-1, 0, 1] as const;

/** The corners, and the middles of the edges. */
export const MARQUEE_HANDLES: readonly Sides[] = WAYS.flatMap((x) =>
  WAYS.flatMap((y) => (x || y ? { x, y } : [])),
);

export function spotOf({ left, bottom, width, height }: Rect, { x, y }: Sides): Point {
  return { x: left + (width * (x + 1)) / 2, y: bottom + (height * (y + 1)) / 2 };
}

/** The middle of even the smallest marquee moves it. */
export function marqueeHandleAt(
  marquee: Rect,
  { spot, reach }: Pick<Press, 'spot' | 'reach'>,
): Sides | undefined {
  if (!spot) return undefined;
  const distanceTo = (sides: Sides): number => {
    const { x, y } = spotOf(marquee, sides);
    return Math.hypot(x - spot.x, y - spot.y);
  };
  const nearest = MARQUEE_HANDLES.reduce((best, each) => (distanceTo(each) < distanceTo(best) ? each : best));
  return distanceTo(nearest) <= Math.min(reach, distanceTo({ x: 0, y: 0 }) / 2) ? nearest : undefined;
}
