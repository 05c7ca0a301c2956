import type { Drawable, VarmapOp } from '../format/ops.js';
import { referencesInUse } from '../format/argument-references.js';
import { isFontDescription } from '../format/words.js';
import { LIMITS } from '../limits.js';
import type { Range } from './ranges.js';
import { reachedRecords } from './reached-records.js';

/** The fields of a copybits that choose which pixels it copies. */
const PICKING = ['spriteId', 'srcX', 'srcY'];

/** The values of parameter 0 that pick a frame. They span the varmaps' points, so equal frames at either end count. */
export function frameRangeOf(file: Drawable): Range | undefined {
  if (!file.ops.some(({ type }) => type === 'varmap')) return undefined;
  const tables = new Set<VarmapOp>();
  const switches = new Set<VarmapOp>();
  for (const [op, , scope] of reachedRecords(file)) {
    if (isFontDescription(op)) return undefined;
    for (const { field, index, slot } of referencesInUse(op)) {
      const picks = op.type === 'copybits' && PICKING.includes(field);
      const table = index === 0 ? scope.varmap(slot) : undefined;
      if (table && picks) tables.add(table);
      else if (table && op.type === 'copybits' && field === 'height') switches.add(table);
      // A board of tiles has several parameters that pick. In a gauge, parameter 0 moves or sizes something.
      else if (picks || index === 0) return undefined;
    }
  }
  if (![...switches].every(isSwitch)) return undefined;
  let [first, last] = [Infinity, 0];
  for (const { points } of tables) {
    for (const { domain } of points) [first, last] = [Math.min(first, domain), Math.max(last, domain)];
  }
  return last > first && last - first < LIMITS.frames ? { min: first, max: last } : undefined;
}

/** Whether a table gives either 0 or one other number, as those do that switch a group of sprites on. */
function isSwitch({ points }: VarmapOp): boolean {
  const on = points.find(({ range }) => range > 0)?.range;
  return points.every(({ domain, range }, at) => {
    const previous = points[at - 1];
    return (
      (range === 0 || range === on) &&
      (!previous || previous.range === range || domain === previous.domain + 1)
    );
  });
}
