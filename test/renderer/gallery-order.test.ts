import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indexAfterKey } from '../../renderer/ui/list-keys';
import { fileSortKey, mergeSorted } from '../../renderer/work/order';
import { SEEDED } from '../support/arbitraries';

it('sorts names naturally, blind to case and accents', () => {
  const names = ['2.ric', '010.ric', 'a.ric', 'A-b.ric', 'a9.ric', 'A10.ric', 'Äpfel.ric', 'b.ric', 'я.ric'];
  const items = names.toReversed().map((name) => ({ name, key: fileSortKey(name, '') }));
  expect(mergeSorted([], items).map(({ name }) => name)).toEqual(names);
});

it('gives the same order however results are batched', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.string())), (batches) => {
      const merged = batches.reduce<{ key: string }[]>(
        (all, batch) =>
          mergeSorted(
            all,
            batch.map((key) => ({ key })),
          ),
        [],
      );
      expect(merged.map(({ key }) => key)).toEqual(batches.flat().sort());
    }),
    SEEDED,
  );
});

it.each([
  ['ArrowUp', 1, 1],
  ['ArrowDown', 5, 6],
  ['ArrowDown', 6, 6],
  ['ArrowDown', -1, 0],
  ['PageDown', 0, 6],
  ['a', 0, undefined],
])('%s from %i in a grid of 7 by threes goes to %s', (key, from, to) => {
  expect(indexAfterKey(key, from, { count: 7, columns: 3, rowsPerPage: 2 })).toBe(to);
});
