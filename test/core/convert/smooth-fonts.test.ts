import { drawText, inkBounds, parseRic } from 'ric-core';
import { makeFont } from 'ric-core/font';
import { imageEngine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { SYSTEM_FONTS } from '../../../build/tools/catalogue';
import { bytesOf } from '../../support/fixtures';
import { art } from '../../support/pictures';

it('keeps the even stems of a font that hinting only makes thinner', { tags: ['otf2bdf'] }, async () => {
  const { bytes } = await makeFont(bytesOf(SYSTEM_FONTS.sans), { engine: imageEngine, size: 16 });
  const letter = drawText('m', { font: parseRic(bytes) });
  const lowestRow = art(letter).at(-1 - inkBounds(letter).bottom)!;
  expect(lowestRow.match(/#+/g)).toEqual(['#', '#', '#']);
});
