import {
  arg,
  countInk,
  createRic,
  footprintOf,
  lastPainter,
  op,
  Option,
  parseRic,
  renderScreen,
  resolveRecords,
  upTo,
} from 'ric-core';
import { describe, expect, it } from 'vitest';
import { fromBase64, recordedScreens, report } from '../../support/fixtures';
import { art } from '../../support/pictures';

const file = createRic([
  op.rectangle({ options: Option.fill, x: 0, y: 0, width: 9, height: 9 }),
  op.line({ options: Option.invert, x1: 0, y1: 5, x2: 20, y2: 5 }),
  op.sprite(1, ['#.']),
  op.copybits({ options: Option.or, spriteId: 1, width: 2, height: 1, x: arg(0), y: 1 }),
]);

describe('tracing', () => {
  it('draws up to a record', () => {
    expect([0, 1, 2].map((count) => countInk(renderScreen(upTo(file, count))))).toEqual([0, 100, 90]);
  });

  it('finds who last painted a pixel, black or white', () => {
    const at = (x: number, y: number) => lastPainter(file, x, y, 'picture');
    expect([at(3, 3), at(3, 5), at(15, 5), at(0, 1), at(1, 1), at(15, 6)]).toEqual([
      0,
      1,
      1,
      3,
      0,
      undefined,
    ]);
  });

  it('finds a painter for every black pixel of recorded screens', () => {
    for (const { id, ric, call } of recordedScreens('conformance').filter((each) =>
      each.id.includes('mixed'),
    )) {
      const mixed = parseRic(fromBase64(ric));
      const screen = renderScreen(mixed, call);
      for (let x = 0; x < 64; x += 3)
        if (screen.get(x, x)) expect(lastPainter(mixed, x, x, 'screen', call), id).toBeDefined();
    }
  });

  it("outlines one record's work", () => {
    const { bounds, mask } = footprintOf(file, 3, 'picture', { args: [40] });
    expect([bounds, art(mask)]).toEqual([{ left: 40, bottom: 1, width: 2, height: 1 }, ['#.']]);
    expect(countInk(footprintOf(file, 1, 'screen').mask)).toBe(21);
    expect(countInk(footprintOf(report('ellipse'), 0, 'screen', { firmware: 'lego' }).mask)).toBe(0);
  });

  it('resolves references as the firmware does', () => {
    const copy = resolveRecords(report('frames'), 2, 3, { args: [1] }).get(2)!;
    expect(copy.spriteRecord).toBe(0);
    expect(copy.fields[2]).toMatchObject({ name: 'srcX', reference: { index: 0, slot: 2 }, value: 8 });
    expect(
      resolveRecords(report('arg16'), 0, 1, { firmware: 'lego', args: [7] }).get(0)!.fields[1],
    ).toMatchObject({ reference: { index: 0 }, value: 7 });
  });
});
