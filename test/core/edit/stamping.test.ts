import fc from 'fast-check';
import { arg, Bitmap, countInk, createRic, drawText, natureOf, op, rectOf, SCREEN, textCall } from 'ric-core';
import * as edit from 'ric-core/edit/internal';
import { describe, expect, it } from 'vitest';
import { art } from '../../support/pictures';

const blank = (width: number, height: number) => new Bitmap({ ...SCREEN, width, height });
const NO_MIRROR = { around: SCREEN, across: false, upright: false };

describe('a stroke', () => {
  it('is exactly alike on both sides of a mirror, whatever its width', () => {
    const point = fc.record({ x: fc.integer({ min: -3, max: 22 }), y: fc.integer({ min: -3, max: 14 }) });
    fc.assert(
      fc.property(point, point, fc.integer({ min: 1, max: 4 }), fc.boolean(), (from, to, size, isOdd) => {
        const paper = blank(isOdd ? 19 : 20, 12);
        const stroke = edit.paintLine(paper, from, to, { isBlack: true, size });
        const painted = edit.stamped(paper, stroke, true, { around: paper, across: true, upright: true });
        expect(art(edit.flipAcross(painted))).toEqual(art(painted));
        expect(art(edit.flipUpright(painted))).toEqual(art(painted));
        expect(art(edit.laidDown({ under: painted, pixels: stroke }))).toEqual(art(painted));
      }),
      { seed: 22 },
    );
  });

  it('is mirrored about the picture, not the paper, and only the way that is asked', () => {
    const stroke = edit.paintLine(blank(8, 2), { x: 1, y: 0 }, { x: 1, y: 0 }, { isBlack: true, size: 1 });
    const mirror = { around: { ...SCREEN, width: 6, height: 2 }, across: true, upright: false };
    expect(art(edit.stamped(blank(8, 2), stroke, true, mirror))).toEqual(['........', '.#..#...']);
    expect(edit.mirrorImagesOf({ x: 1, y: 0 }, mirror)).toEqual([
      { x: 1, y: 0 },
      { x: 4, y: 0 },
    ]);
  });

  it('is mirrored about the middle of a picture that does not start at (0, 0)', () => {
    const stroke = edit.paintLine(blank(5, 5), { x: 1, y: 2 }, { x: 1, y: 2 }, { isBlack: true, size: 1 });
    const mirror = { around: { left: 1, bottom: 2, width: 4, height: 3 }, across: true, upright: true };
    expect(art(edit.stamped(blank(5, 5), stroke, true, mirror))).toEqual([
      '.#..#',
      '.....',
      '.#..#',
      '.....',
      '.....',
    ]);
    expect(edit.mirrorImagesOf({ x: 1, y: 2 }, mirror).at(-1)).toEqual({ x: 4, y: 4 });
  });

  it('in white leaves the black around it', () => {
    const stroke = edit.paintLine(blank(3, 3), { x: 0, y: 0 }, { x: 2, y: 2 }, { isBlack: true, size: 1 });
    const black = edit.inverted(blank(3, 3));
    const expected = ['##.', '#.#', '.##'];
    expect(art(edit.stamped(black, stroke, false, NO_MIRROR))).toEqual(expected);
    expect(art(edit.laidDown({ under: black, pixels: stroke, isWhite: true }))).toEqual(expected);
  });
});

it.each<[string, edit.Sides, number, number, boolean, number[]]>([
  ['a corner', { x: 1, y: 1 }, 5, 2, false, [10, 20, 15, 6]],
  ['the left edge', { x: -1, y: 0 }, -5, 9, false, [5, 20, 15, 4]],
  ['a corner, keeping the shape', { x: 1, y: -1 }, 10, 0, true, [10, 16, 20, 8]],
  ['an edge past the other', { x: -1, y: 0 }, 50, 0, false, [19, 20, 1, 4]],
  ['an edge far too far', { x: 1, y: 0 }, 9999, 0, false, [10, 20, 200, 4]],
])('stretches a box by %s', (_, sides, x, y, keepsShape, expected) => {
  const box = { left: 10, bottom: 20, width: 10, height: 4 };
  expect(Object.values(edit.stretched(box, sides, { x, y }, keepsShape, SCREEN))).toEqual(expected);
});

it('resizes a centred picture to the screen itself, with its ink where it was', () => {
  const logo = edit.inverted(new Bitmap({ left: 18, bottom: 0, width: 64, height: 64 }));
  const page = edit.resized(logo, 100, 64, false);
  expect([rectOf(page), page.get(17, 0), page.get(18, 0), page.get(81, 63), page.get(82, 63)]).toEqual([
    SCREEN,
    false,
    true,
    true,
    false,
  ]);
  expect(rectOf(edit.resized(logo, 32, 32, true))).toEqual({ left: 18, bottom: 0, width: 32, height: 32 });
});

it('sets a name closer without losing any of its ink', () => {
  const name = "Zoe's Muller Bots";
  const close = edit.sideBySide([...name].map((letter) => edit.narrowed(drawText(letter))));
  expect([drawText(name).width, close.width < 100, countInk(close)]).toEqual([
    102,
    true,
    countInk(drawText(name)),
  ]);
});

describe('records that share pixels', () => {
  const sharers = (ops: any[], call: any) => {
    const file = createRic(ops);
    const [piece] = edit.copiedPixelsOf(file, 'picture', call).pieces;
    return edit
      .sharersOf(file, piece, call, natureOf(file).parameters[0])
      .map(({ kind, name }) => `${kind} ${name}`);
  };
  const sprite = op.sprite(1, ['#.#.', '.#.#']);

  it('name the other frames and places', () => {
    const rows = op.varmap(2, [
      [0, 0],
      [1, 1],
      [2, 0],
      [3, 1],
    ]);
    const frame = op.copybits({ spriteId: 1, srcY: arg(0, 2), width: 4, height: 1 });
    const corner = op.copybits({ spriteId: 1, width: 1, height: 1, x: 9 });
    expect(sharers([sprite, rows, frame, corner], { args: [0] })).toEqual(['place 3', 'frame 2']);
    expect(sharers([sprite, rows, frame, corner], { args: [1] })).toEqual(['frame 3']);
  });

  it('name the letters', () => {
    const table = (id: number, ...values: number[]) =>
      op.varmap(
        id,
        values.map((value, at) => [65 + at, value]),
      );
    const font = [sprite, table(2, 0, 2, 0), table(3, 0, 0), table(4, 2, 2), table(5, 2, 2), op.font(2, 2)];
    expect([sharers(font, textCall('A')), sharers(font, textCall('B'))]).toEqual([
      ['letter A', 'letter C'],
      [],
    ]);
  });
});
