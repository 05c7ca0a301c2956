import { expect, it } from 'vitest';
import { readBitmapSets } from '../../../core/src/font/embedded-bitmaps';
import { art } from '../../support/pictures';

/** Height, width, left, top and advance. The long form adds three for vertical text. */
const SHORT_METRICS = [3, 3, 0, 3, 4];
const LONG_METRICS = [...SHORT_METRICS, 0, 0, 0];
const PADDED_ROWS = [0b1010_0000, 0b0100_0000, 0b1100_0000];
const PACKED_ROWS = [0b1010_1011, 0];

/** An EBLC table with one size, which has only glyph 1, in this format. */
function indexFor(format: number) {
  const index = Buffer.alloc(84);
  const [size, range, header] = [8, 56, 64];
  index.writeUInt32BE(1, 4);
  index.writeUInt32BE(range, size);
  index.writeUInt32BE(1, size + 8);
  index.set([3, 3, 1], size + 44);
  index.set([0, 1, 0, 1, 0, 0, 0, header - range], range);
  index.set([0, 2, 0, format], header);
  index.set(LONG_METRICS, header + 12);
  return index;
}

it.each([
  [1, [...SHORT_METRICS, ...PADDED_ROWS]],
  [2, [...SHORT_METRICS, ...PACKED_ROWS]],
  [5, PACKED_ROWS],
  [6, [...LONG_METRICS, ...PADDED_ROWS]],
  [7, [...LONG_METRICS, ...PACKED_ROWS]],
])('reads a glyph of format %i', (format, data) => {
  const [set] = readBitmapSets(
    new Map([
      ['EBLC', indexFor(format)],
      ['EBDT', Buffer.from(data)],
    ]),
  );
  const { ink, advance } = set.glyph(1)!;
  expect([art(ink), advance]).toEqual([['#.#', '.#.', '##.'], 4]);
});
