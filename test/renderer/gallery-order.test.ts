import fc from 'fast-check';
import { expect, it } from 'vitest';
import { GridLayout, groupsOf } from '../../renderer/gallery/grid-layout';
import { byFolder, fileSortKey, mergeSorted } from '../../renderer/model/file-order';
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
  ['ArrowDown', 6, 7],
  ['ArrowUp', 8, 6],
  ['ArrowDown', 8, 8],
  ['ArrowDown', -1, 0],
  ['PageDown', 0, 6],
  ['End', 0, 8],
  ['a', 0, undefined],
])('%s from %i in folders of 7 and 2, by threes, goes to %s', (key, from, to) => {
  const files = [...'aaaaaaabb'].map((folder) => ({ folder }));
  expect(new GridLayout(groupsOf(files, true), 3, 100).indexAfterKey(key, from, 250)).toBe(to);
});

it('puts a folder before those below it, and those before the next', () => {
  const sorted = ['a', 'a/2', 'a/10', 'a b', 'B'];
  expect(byFolder(sorted.toReversed().map((folder) => ({ folder }))).map(({ folder }) => folder)).toEqual(
    sorted,
  );
});
