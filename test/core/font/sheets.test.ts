import { Bitmap, drawText, inkBounds, parseRic, reframe, toRgba } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { makeFont } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { readSheet } from '../../../core/src/font/sheet';
import { art } from '../../support/pictures';

const CELL = { width: 6, height: 8 };
const make = (page: Bitmap, cell = CELL) => makeFont(toPng(page), { engine, cell });
const drawn = ({ bytes }: { bytes: Uint8Array }, text: string) => drawText(text, { font: parseRic(bytes) });
const inkOf = (bitmap: Bitmap) => art(reframe(bitmap, inkBounds(bitmap)));

/** Printable ASCII in cells of 6×8, with `gap` pixels between them and `margin` around them all. */
function sheet({ columns = 16, rows = 6, first = 32, gap = 0, margin = 0, lines = false }) {
  const [across, down] = [6 + gap, 8 + gap];
  const [width, height] = [columns * across - gap + 2 * margin, rows * down - gap + 2 * margin];
  const page = new Bitmap({ left: 0, bottom: 0, width, height });
  for (let code = 33; code < 127; code++) {
    const [column, row] = [(code - first) % columns, Math.floor((code - first) / columns)];
    drawText(String.fromCharCode(code), {
      onto: page,
      x: margin + column * across,
      y: height - margin - row * down - 8,
    });
  }
  const isLine = (at: number, length: number, side: number) =>
    at < margin || at >= length - margin || (at - margin) % (side + gap) >= side;
  for (let y = 0; lines && y < height; y++)
    for (let x = 0; x < width; x++) if (isLine(x, width, 6) || isLine(y, height, 8)) page.set(x, y, true);
  return page;
}

it.each([
  { rows: 16, first: 0 },
  { rows: 16 },
  { columns: 18, rows: 8, first: 0 },
  { columns: 94, rows: 1, first: 33 },
  { rows: 8, first: 0, gap: 1, margin: 1, lines: true },
  { gap: 2, margin: 2, lines: true },
  { gap: 2, margin: 1, lines: true },
  { margin: 1, lines: true },
  { gap: 1 },
  { gap: 2, margin: 1 },
  { gap: 1, margin: 3 },
  { margin: 2 },
])('reads a sheet with %j', async (layout) => {
  const font = await make(sheet(layout));
  expect([art(drawn(font, 'Ag 1~')), font.warnings]).toEqual([art(drawText('Ag 1~')), []]);
});

it('leaves out lines that were counted into the cell, and questions cells that do not fit', async () => {
  const counted = await make(sheet({ gap: 1, margin: 1, lines: true }), { width: 7, height: 9 });
  expect(inkOf(drawn(counted, 'g'))).toEqual(inkOf(drawText('g')));
  const { warnings } = await make(sheet({}), { width: 7, height: 7 });
  expect(warnings[0]).toContain('do not fill the sheet of 96×48');
});

it('questions a sheet that has a letter in the place of the space', async () => {
  const { warnings } = await make(sheet({ first: 48 }));
  expect(warnings).toEqual([expect.stringContaining('The cell for the space is not blank')]);
});

it('takes light letters on a transparent ground without their shadow', () => {
  const letter = drawText('A');
  const { width, height, data } = toRgba(letter);
  const shadowed = new Uint8ClampedArray(data.length);
  for (const [shift, shade] of [
    [4 * (width + 1), 0],
    [0, 255],
  ])
    for (let at = 0; at < data.length; at += 4)
      if (data[at] < 128) shadowed.set([shade, shade, shade, 255], at + shift);
  const image = {
    width,
    height,
    data: shadowed,
    fullWidth: width,
    fullHeight: height,
    frameCount: 1,
    warnings: [],
  };
  expect(art(readSheet(image, CELL, [65]).glyphs.get(65)!.ink)).toEqual(art(letter));
});

it('refuses a sheet that is too long to be read pixel for pixel', async () => {
  const strip = new Bitmap({ left: 0, bottom: 0, width: 95 * 48, height: 8 });
  await expect(make(drawText('A', { onto: strip }), { width: 48, height: 8 })).rejects.toThrow(
    'over the sheet size limit of 4095 pixels a side',
  );
});
