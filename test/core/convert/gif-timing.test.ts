import omggif from 'omggif';
import { Bitmap, SCREEN } from 'ric-core';
import { toGif } from 'ric-core/convert';
import { expect, it } from 'vitest';

it.each([
  [2, 40],
  [30, 10],
  [100, 4],
])('shows each of %i frames of a GIF for %i hundredths of a second', (count, hundredths) => {
  const gif = new omggif.GifReader(toGif(new Array(count).fill(new Bitmap(SCREEN))));
  expect([gif.frameInfo(0).delay, gif.frameInfo(count - 1).delay]).toEqual([hundredths, hundredths]);
});
