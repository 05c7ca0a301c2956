import { diffArrays } from 'diff';

/** A diff costs up to its length times its edits. This keeps that to a fraction of a second. */
const DIFF_STEPS = 20_000_000;
const MOST_EDITS = 1000;

/**
 * For each item of `after`, its index in `before`, or undefined if it is new. No index is given twice.
 * What the diff leaves over has moved, and is paired with its equals in order; so is everything if the diff gives up.
 */
export function oldIndexesOf(before: string[], after: string[]): (number | undefined)[] {
  const origins = new Array<number | undefined>(after.length).fill(undefined);
  const isTaken = new Uint8Array(before.length);
  const maxEditLength = Math.min(MOST_EDITS, Math.ceil(DIFF_STEPS / (before.length + after.length)));
  let [from, to] = [0, 0];
  for (const { added, removed, count } of diffArrays(before, after, { maxEditLength }) ?? []) {
    if (added) to += count;
    else if (removed) from += count;
    else {
      isTaken.fill(1, from, from + count);
      for (const end = to + count; to < end;) origins[to++] = from++;
    }
  }

  const spare = new Map<string, number[]>();
  for (let index = before.length - 1; index >= 0; index--) {
    if (isTaken[index]) continue;
    const equals = spare.get(before[index]!);
    if (equals) equals.push(index);
    else spare.set(before[index]!, [index]);
  }
  return after.map((item, index) => origins[index] ?? spare.get(item)?.pop());
}
