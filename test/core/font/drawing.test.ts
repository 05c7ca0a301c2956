import { Bitmap, countInk, EMPTY_RECT } from 'ric-core';
import type { ImageEngine } from 'ric-core/image';
import { imageEngine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { SYSTEM_FONTS } from '../../../build/tools/catalogue';
import { readOpenType } from '../../../core/src/font/open-type';
import { ontoGrid } from '../../../core/src/font/pixel-grid';
import { rasteriseShape } from '../../../core/src/font/rasterise-shape';
import type { Shape } from '../../../core/src/font/shapes';
import { bytesOf } from '../../support/fixtures';
import { art } from '../../support/pictures';

/** Upright bars, each from one x to another, in tenths of an em. At size 10 those are pixels. */
const bars = (...spans: [number, number][]): Shape => ({
  advance: 1,
  contours: spans.map(([left, right]) => [
    [left / 10, 0],
    [left / 10, 0.1],
    [right / 10, 0.1],
    [right / 10, 0],
  ]),
});

it('gives a hairline a pixel, unless it has ink beside it already', () => {
  expect(art(rasteriseShape(bars([0, 1], [2.1, 2.3]), 10).ink)).toEqual(['#.#']);
  expect(art(rasteriseShape(bars([0, 1], [1.1, 1.3]), 10).ink)).toEqual(['#']);
});

it('moves the pixels of a font that lies half a pixel off its grid, all the same way', () => {
  const crooked = bars([0.49, 1.51], [2.51, 3.49]);
  expect(art(rasteriseShape(ontoGrid(crooked, 10), 10).ink)).toEqual(['#.#']);
});

it('scans the one letter that hinting loses, and no other', { tags: ['otf2bdf'] }, async () => {
  const real = await imageEngine();
  const losing: ImageEngine = {
    ...real,
    drawCharacter: (font, size, letter) =>
      letter === 'l' ? { ink: new Bitmap(EMPTY_RECT), advance: 3 } : real.drawCharacter(font, size, letter),
  };
  const file = bytesOf(SYSTEM_FONTS.sans);
  const letters = Array.from('lmnopqrs', (letter) => letter.charCodeAt(0));
  const { glyphs } = await readOpenType(file, letters, { engine: async () => losing, size: 16 });
  expect(countInk(glyphs.get(letters[0])!.ink)).toBeGreaterThan(10);
  expect(glyphs.get(letters[1])).toEqual(real.drawCharacter(file, 16, 'm'));
});
