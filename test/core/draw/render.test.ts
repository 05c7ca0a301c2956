import fc from 'fast-check';
import {
  arg,
  countInk,
  createRic,
  INT32_MAX,
  INT32_MIN,
  op,
  Option,
  parseRic,
  pictureBounds,
  rectOf,
  reframe,
  renderPicture,
  renderScreen,
  SCREEN,
} from 'ric-core';
import { describe, expect, it } from 'vitest';
import { SEEDED } from '../../support/arbitraries';
import { report } from '../../support/fixtures';
import { art, record, words } from '../../support/pictures';

const refusal = (code: string) => expect.objectContaining({ name: 'RicError', code });
const anyLine = createRic([op.line({ x1: arg(0), y1: arg(1), x2: arg(2), y2: arg(3) })]);

describe('the whole picture', () => {
  it('is 0×0 when nothing is painted', () => {
    expect(rectOf(renderPicture(report('sprite-only')))).toEqual({ left: 0, bottom: 0, width: 0, height: 0 });
  });

  it('grows left and down, and is addressed in brick coordinates', () => {
    const picture = renderPicture(createRic([op.pixel({ x: 0, y: 0 })]), { x: -3, y: -2 });
    expect(rectOf(picture)).toEqual({ left: -3, bottom: -2, width: 4, height: 3 });
    expect([picture.get(-3, -2), picture.get(0, 0), picture.get(-4, -2)]).toEqual([true, false, false]);
  });

  it('equals the screen for whatever lies wholly on it', () => {
    const [x, y] = [fc.nat(99), fc.nat(63)];
    const inner = { x: fc.integer({ min: 20, max: 70 }), y: fc.integer({ min: 20, max: 43 }) };
    const options = fc.nat(15).map((bits) => bits << 2);
    const size = fc.nat(20);
    const shape = fc.oneof(
      fc.record({ options, x, y }).map(op.pixel),
      fc.record({ options, x1: x, y1: y, x2: x, y2: y }).map(op.line),
      fc.record({ options, ...inner, width: size, height: size }).map(op.rectangle),
      fc.record({ options, ...inner, radiusX: size, radiusY: size }).map(op.ellipse),
      fc.record({ options, ...inner, value: fc.nat(4095) }).map(op.numbox),
      fc
        .record({
          options,
          ...inner,
          spriteId: fc.constant(1),
          srcX: size,
          srcY: fc.nat(3),
          width: size,
          height: size,
        })
        .map(op.copybits),
      fc
        .tuple(fc.array(fc.tuple(x, y), { minLength: 3 }), options)
        .map(([points, bits]) => op.polygon(points, bits)),
    );
    const sprite = op.sprite(1, ['#.##..#.###', '.#..##.#..#', '###...##.#.']);
    fc.assert(
      fc.property(fc.array(shape), fc.constantFrom('enhanced', 'lego'), (shapes, firmware) => {
        const file = createRic([sprite, ...shapes]);
        expect(reframe(renderPicture(file, { firmware }), SCREEN).bits).toEqual(
          renderScreen(file, { firmware }).bits,
        );
      }),
      SEEDED,
    );
  });
});

describe('where the brick is undefined', () => {
  it('draws missing sprite bytes white', () => {
    const file = parseRic(words(...record(1, 1, 3, 1, 0xffff), ...record(3, 0, 1, 0, 0, 8, 3, 0, 0)));
    expect(art(renderPicture(file))).toEqual(['########', '########', '........']);
  });

  it('reads white however far outside the sprite a copy starts', () => {
    const file = createRic([
      op.sprite(1, ['########']),
      op.copybits({ options: Option.invert, spriteId: 1, srcX: arg(0), srcY: arg(1), width: 3, height: 1 }),
    ]);
    for (const args of [
      [INT32_MAX, 0],
      [INT32_MIN, 0],
      [0, INT32_MAX],
      [0, INT32_MIN],
    ]) {
      expect(art(renderPicture(file, { args }))).toEqual(['###']);
    }
  });

  it('draws nothing for a negative radius', () => {
    expect(
      countInk(renderScreen(createRic([op.circle({ x: 9, y: 9, radius: arg(0) })]), { args: [-4] })),
    ).toBe(0);
  });
});

describe('limits', () => {
  it('clips a line across all 32 bits exactly', () => {
    const screen = renderScreen(anyLine, { args: [INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX] });
    expect(countInk(screen)).toBe(64);
    expect([screen.get(0, 0), screen.get(63, 63)]).toEqual([true, true]);
  });

  it('names the limit that such a line passes elsewhere', () => {
    const args = [INT32_MIN, 0, INT32_MAX, 9];
    expect(() => renderPicture(anyLine, { args })).toThrow(refusal('picture-size-limit'));
    expect(() => renderScreen(anyLine, { args, firmware: 'lego' })).toThrow(refusal('work-limit'));
    expect(pictureBounds(anyLine, { args }).width).toBe(2 ** 32);
  });

  it('draws a radius of 4095', () => {
    const file = createRic([op.circle({ options: Option.fill, x: 0, y: 0, radius: 4095 })]);
    expect(countInk(renderScreen(file))).toBe(6400);
    expect(countInk(renderPicture(file)) / (Math.PI * 4095.5 ** 2)).toBeCloseTo(1, 3);
  });

  it.each([
    op.circle({ options: Option.fill | Option.xor, x: 0, y: 0, radius: 4095 }),
    op.rectangle({ options: Option.fill | Option.xor, x: 0, y: 0, width: 4095, height: 4095 }),
  ])('refuses 300,000 filled xor $type records', (shape) => {
    const file = { ops: new Array(300_000).fill(shape) };
    expect(() => renderScreen(file)).toThrow(refusal('work-limit'));
    expect(() => renderPicture(file)).toThrow(/work limit/);
  });

  it('takes a lower work limit from the call', () => {
    expect(() => renderScreen(report('desc-mismatch'), { workLimit: 50 })).toThrow(refusal('work-limit'));
  });

  it.each([{ firmware: 'ev3' }, { x: 0.5 }, { y: NaN }, { args: [2 ** 31] }, { args: ['1'] }])(
    'refuses the call %j',
    (call) => {
      expect(() => renderScreen(anyLine, call as any)).toThrow(refusal('invalid-argument'));
    },
  );
});
