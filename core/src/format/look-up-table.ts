import { op } from './build.js';
import type { VarmapOp } from './ops.js';

/** A varmap that gives `values[0]` for `first`, the next value for the next number, and so on, in few points. */
export function lookUpTable(id: number, first: number, values: readonly number[]): VarmapOp {
  const all = values.length > 1 ? values : [values[0]!, values[0]!];
  const isOnLine = (at: number): boolean => all[at]! - all[at - 1]! === all[at + 1]! - all[at]!;
  return op.varmap(
    id,
    all.flatMap((value, at) => (isOnLine(at) ? [] : [[first + at, value] as const])),
  );
}
