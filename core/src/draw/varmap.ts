import type { VarmapOp } from '../format/ops.js';

/** What a varmap makes of an argument. One without points leaves it as it is. */
export function applyVarmap({ points }: VarmapOp, argument: number): number {
  let previous = points[0];
  if (!previous) return argument;
  if (argument <= previous.domain) return previous.range;
  for (const point of points) {
    if (point.domain > argument) {
      const rise = (argument - previous.domain) * (point.range - previous.range);
      return previous.range + ((rise / (point.domain - previous.domain)) | 0);
    }
    previous = point;
  }
  return previous.range;
}
