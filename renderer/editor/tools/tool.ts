import type { Point } from 'ric-core';
import { constrained } from 'ric-core/edit/internal';

export interface Press {
  readonly at: Point;
  /** The very spot, in fractions of a pixel. The keys' pen has none. */
  readonly spot?: Point;
  /** It paints in the other colour. */
  readonly isRightButton: boolean;
  /** How many pixels away a handle can still be caught. */
  readonly reach: number;
}

/** Takes the points passed since the last call. Returns false if the drag cannot go on. */
export type Move = (path: readonly Point[], isConstrained: boolean) => boolean;

export function travelled({ at }: Press, path: readonly Point[], isConstrained: boolean): Point {
  const to = isConstrained ? constrained(at, path.at(-1)!, true) : path.at(-1)!;
  return { x: to.x - at.x, y: to.y - at.y };
}
