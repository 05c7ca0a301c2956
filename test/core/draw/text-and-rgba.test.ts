import fc from 'fast-check';
import {
  analyse,
  Bitmap,
  builtInFont,
  countInk,
  createRic,
  drawText,
  fitScale,
  inkBounds,
  op,
  Option,
  renderPicture,
  SCREEN,
  toRgba,
} from 'ric-core';
import { describe, expect, it } from 'vitest';
import { SEEDED } from '../../support/arbitraries';
import { report } from '../../support/fixtures';
import { art, recordedScreen } from '../../support/pictures';

describe('drawText', () => {
  it('has a different 6×8 glyph for every printable character', () => {
    const glyphs = Array.from({ length: 95 }, (_, index) => drawText(String.fromCharCode(32 + index)));
    expect(glyphs.every(({ width, height }) => width === 6 && height === 8)).toBe(true);
    expect(new Set(glyphs.map((glyph) => art(glyph).join())).size).toBe(95);
    expect(analyse(builtInFont)).toMatchObject({ kind: 'font', diagnostics: [] });
  });

  it("uses the brick's digits", () => {
    const onto = drawText('1234', { onto: new Bitmap(SCREEN), y: 3 });
    expect(art(onto)).toEqual(art(recordedScreen('numbox-y3')));
  });

  it('draws with any RIC font', () => {
    const screen = drawText('AB', { font: report('font'), onto: new Bitmap(SCREEN) });
    expect(art(screen)).toEqual(art(recordedScreen('font', ({ args }) => args)));
  });

  it.each([
    [0, 50, 30, 12, 8],
    [1, 50, 23, 12, 8],
    [2, 39, 30, 12, 8],
    [3, 39, 23, 12, 8],
    [4, 50, 30, 6, 16],
    [5, 45, 30, 6, 16],
    [6, 50, 15, 6, 16],
    [7, 45, 15, 6, 16],
  ])('runs in direction %i', (direction, left, bottom, width, height) => {
    expect(inkBounds(drawText('ab', { x: 50, y: 30, direction, options: Option.fill }))).toEqual({
      left,
      bottom,
      width,
      height,
    });
  });

  it("wraps at the screen's edge", () => {
    const bounds = inkBounds(drawText('x'.repeat(17), { y: 56, wrap: true, options: Option.fill }));
    expect(bounds).toEqual({ left: 0, bottom: 48, width: 96, height: 16 });
  });

  it('shows what a brick has no code for as a question mark', () =>
    expect(drawText('🙂')).toEqual(drawText('?')));

  it('refuses too much text, and a file that is no font', () => {
    expect(countInk(drawText('|'.repeat(256)))).toBe(256 * 8);
    expect(() => drawText('x'.repeat(257))).toThrow(/at most 256/);
    expect(() => drawText('x', { font: report('plain') })).toThrow(/not a font/);
  });
});

describe('toRgba', () => {
  const corner = renderPicture(
    createRic([op.sprite(1, ['#.', '..']), op.copybits({ spriteId: 1, width: 2, height: 2 })]),
  );
  const reds = (image: { data: Uint8ClampedArray }) => [...image.data.filter((_, index) => index % 4 === 0)];

  it('puts the top row first, in the given colours', () => {
    const { data } = toRgba(corner, { ink: [1, 2, 3], paper: [4, 5, 6, 0] });
    expect([...data]).toEqual([1, 2, 3, 255, 4, 5, 6, 0, 4, 5, 6, 0, 4, 5, 6, 0]);
  });

  it('enlarges a region', () => {
    const image = toRgba(corner, { scale: 2, region: { left: 0, bottom: 1, width: 2, height: 1 } });
    expect(reds(image)).toEqual([0, 0, 255, 255, 0, 0, 255, 255]);
  });

  it('keeps a thin line visible when it reduces', () => {
    const line = renderPicture(createRic([op.line({ x1: 0, y1: 59, x2: 59, y2: 59 })]));
    expect(reds(toRgba(line, { scale: 1 / 20 }))).toEqual([153, 153, 153, 255, 255, 255, 255, 255, 255]);
  });

  it('counts every row of a tall block when it reduces', () => {
    const black = new Bitmap({ left: 0, bottom: 0, width: 512, height: 256 });
    black.bits.fill(0xff);
    expect(reds(toRgba(black, { scale: 1 / 256 }))).toEqual([0, 0]);
  });

  it('shades each block of any region by its share of ink', () => {
    const [place, size] = [fc.integer({ min: -12, max: 30 }), fc.integer({ min: 0, max: 45 })];
    const regions = fc.record({ left: place, bottom: place, width: size, height: size });
    const picture = new Bitmap({ left: -5, bottom: -3, width: 61, height: 58 });
    for (let at = 0; at < 2000; at++) picture.set(((at * at) % 61) - 5, ((at * 7) % 58) - 3, true);
    fc.assert(
      fc.property(regions, fc.integer({ min: 2, max: 19 }), (region, factor) => {
        const columns = Math.ceil(region.width / factor);
        const counts = new Array(columns * Math.ceil(region.height / factor)).fill(0);
        for (let down = 0; down < region.height; down++)
          for (let x = 0; x < region.width; x++)
            if (picture.get(region.left + x, region.bottom + region.height - 1 - down))
              counts[Math.floor(down / factor) * columns + Math.floor(x / factor)]++;
        expect(reds(toRgba(picture, { scale: 1 / factor, region }))).toEqual(
          counts.map((count) => 255 - 17 * (count && Math.round(5 + (10 * count) / factor ** 2))),
        );
      }),
      SEEDED,
    );
  });

  it('takes only whole scales and their inverses', () => {
    for (const scale of [0, -1, 1.5, 0.4, NaN]) expect(() => toRgba(corner, { scale })).toThrow(/scale/);
    expect([fitScale(SCREEN, 256, 256), fitScale(SCREEN, 99, 99)]).toEqual([2, 1 / 2]);
  });
});
