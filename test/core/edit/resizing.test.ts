import fc from 'fast-check';
import { Bitmap, countInk, rectOf, SCREEN } from 'ric-core';
import { inverted, resized, resizeFrames } from 'ric-core/edit/internal';
import { expect, it } from 'vitest';
import { numbered } from '../../support/documents';

it('keeps every pixel of a picture that is given more paper, wherever it lies', () => {
  const small = fc.integer({ min: 0, max: 70 });
  const side = fc.integer({ min: 1, max: 110 });
  fc.assert(
    fc.property(small, small, side, side, small, small, (left, bottom, width, height, wider, higher) => {
      const black = inverted(new Bitmap({ left, bottom, width, height }));
      const larger = resized(black, width + wider, height + higher, false);
      expect([larger.width, larger.height, countInk(larger)]).toEqual([
        width + wider,
        height + higher,
        width * height,
      ]);
      expect(Math.min(larger.left, larger.bottom)).toBeGreaterThanOrEqual(0);
    }),
    { seed: 31 },
  );
});

it('gives a picture the whole screen without moving its ink', () => {
  const black = inverted(new Bitmap({ left: 18, bottom: 12, width: 64, height: 40 }));
  const whole = resized(black, SCREEN.width, SCREEN.height, false);
  expect([rectOf(whole), whole.get(18, 12), whole.get(17, 12)]).toEqual([SCREEN, true, false]);
});

it('refuses a size that no file holds before it reads a pixel', () => {
  const frames = Array.from({ length: 30 }, (_, index) => {
    const bitmap = numbered(index);
    bitmap.get = () => expect.unreachable();
    return { bitmap, ms: 150 };
  });
  expect(() => resizeFrames({ kind: 'animation', frames }, 4000, 4000, true)).toThrow(
    '30 frames of 4000×4000 are too much',
  );
});
