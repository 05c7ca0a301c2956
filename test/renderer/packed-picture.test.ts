import { Bitmap } from 'ric-core';
import { expect, it } from 'vitest';
import { fitImage } from '../../renderer/ui/fit-image';
import { packPicture, unpack } from '../../renderer/ui/packed-picture';

it.each([
  ['enlarged', 21, 13],
  ['reduced', 301, 170],
])('unpacks a picture that is %s to the pixels of a fitted image', (_, width, height) => {
  const bitmap = new Bitmap({ left: 0, bottom: 0, width, height });
  for (let at = 0; at < width * height; at += 1 + (at % 7 || 2))
    bitmap.set(at % width, Math.floor(at / width), true);
  const box = { width: 100, height: 64, ratio: 1.25 };
  const palette = { ink: [28, 42, 34], paper: [168, 188, 160] } as const;
  expect(unpack(packPicture(bitmap, box), palette)).toEqual(fitImage(bitmap, box, palette));
});
