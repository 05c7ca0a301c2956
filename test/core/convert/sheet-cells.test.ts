import { Bitmap, toRgba } from 'ric-core';
import { decodedImage, likelyCell, sheetOfFrames, snappedToCells } from 'ric-core/convert/internal';
import { expect, it } from 'vitest';

const CELL = { width: 16, height: 16 };

/** `#` is a cell with a cross that reaches its edges, and `.` an empty one. */
function sheet(rows: string[], { gap = 0, margin = 0, last = margin, hasLines = false }: any = {}) {
  const lengthOf = (count: number) => margin + count * (16 + gap) - gap + last;
  const bitmap = new Bitmap({
    left: 0,
    bottom: 0,
    width: lengthOf(rows[0].length),
    height: lengthOf(rows.length),
  });
  for (let y = 0; y < bitmap.height; y++) {
    for (let x = 0; x < bitmap.width; x++) {
      const [across, down] = [x - margin, y - margin].map((place) => place % (16 + gap));
      const cell = rows[Math.floor((y - margin) / (16 + gap))]?.[Math.floor((x - margin) / (16 + gap))];
      const isInCell = cell !== undefined && across < 16 && down < 16;
      bitmap.set(
        x,
        bitmap.height - 1 - y,
        isInCell ? cell === '#' && (across === 5 || down === 5) : hasLines,
      );
    }
  }
  return toRgba(bitmap);
}

const cut = (image: any) => sheetOfFrames(decodedImage(image), CELL);
const corners = (image: any) =>
  cut(image)
    .cells()
    .map(({ x, y }) => `${x},${y}`)
    .join(' ');

it.each([
  [{}, '0,0 16,0 0,16 16,16'],
  [{ gap: 1 }, '0,0 17,0 0,17 17,17'],
  [{ gap: 2, margin: 2, hasLines: true }, '2,2 20,2 2,20 20,20'],
  [{ gap: 1, last: 1 }, '0,0 17,0 0,17 17,17'],
  [{ gap: 2, margin: 5 }, '5,5 23,5 5,23 23,23'],
])('finds the cells of a sheet laid out with %o', (layout, places) => {
  const image = sheet(['##', '##'], layout);
  expect([corners(image), cut(image).read({ allFrames: true }).warnings]).toEqual([
    places,
    'gap' in layout ? [expect.stringContaining('gaps of up to')] : [],
  ]);
});

it('sees gaps that happen to add up to a whole cell', () =>
  expect(
    cut(sheet(['#########'], { gap: 2 }))
      .cells()
      .map(({ x }) => x / 18),
  ).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]));

it('leaves out the empty cells at the ends of rows and says so, but keeps a blank frame between others', () => {
  const image = sheet(['#..', '#.#', '#..']);
  expect(corners(image)).toBe('0,0 0,16 16,16 32,16 0,32');
  expect(cut(image).read({ allFrames: true }).warnings).toEqual([expect.stringContaining('empty cells')]);
  expect(corners(sheet(['#', '.', '#', '.']))).toBe('0,0 0,16 0,32');
});

it('snaps a rough crop to the frames, unless they do not fill the sheet', () => {
  const rough = { x: 3, y: 4, width: 27, height: 20 };
  expect(snappedToCells(sheet(['###', '###'], { gap: 1 }), CELL, rough)).toEqual({
    x: 0,
    y: 0,
    width: 33,
    height: 16,
  });
  expect(snappedToCells(sheet(['###', '###']), CELL, { x: 17, y: 1, width: 3, height: 3 })).toEqual({
    ...CELL,
    x: 16,
    y: 0,
  });
  expect(snappedToCells(sheet(['###', '###']), { width: 13, height: 13 }, rough)).toEqual(rough);
});

it('proposes the cell of a sheet with gaps', () =>
  expect(likelyCell(sheet(['###', '###'], { gap: 1 }))).toEqual(CELL));
