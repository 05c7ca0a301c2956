import { Bitmap, drawText, toRgba } from 'ric-core';
import { likelyCell } from 'ric-core/convert/internal';
import { imageEngine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { bytesOf } from '../../support/fixtures';

const engine = await imageEngine();
const image = (kind: string) => engine.decode(bytesOf(`test/fixtures/making/${kind}/a.png`));

it.each([
  ['sprite-sheet', { width: 16, height: 12 }],
  ['sheet-code-page', { width: 6, height: 6 }],
  ['sheet-grid-lines', { width: 5, height: 6 }],
  ['off-white-on-transparent', { width: 4, height: 6 }],
  ['yellow-shape-lost', undefined],
])('sees the cells of %s', (kind, cell) => expect(likelyCell(image(kind), { hasLines: true })).toEqual(cell));

it('takes the smallest cell that cuts no letter', () => {
  const page = new Bitmap({ left: 0, bottom: 0, width: 48, height: 32 });
  for (const [row, text] of ['ABCDEFGH', 'IJKLMNOP', 'QRSTUVWX', '01234567'].entries())
    drawText(text, { onto: page, y: 8 * row });
  expect(likelyCell(toRgba(page))).toEqual({ width: 6, height: 8 });
});
