import { analyse, arg, createRic, op, parseRic, renderScreen, textCall, type Call } from 'ric-core';
import { expect, it } from 'vitest';
import { filesForNxtG } from '../../../core/src/convert/nxt-g';
import { lettered } from '../../support/animations';
import { report } from '../../support/fixtures';
import { art } from '../../support/pictures';

const ring = createRic([op.circle({ x: arg(0), y: 20, radius: 9 })]);

it.each<[string, any, Call, number?]>([
  ['each frame', parseRic(lettered('AABC', [30, 30, 30, 30]).bytes), { x: 5 }, 4],
  ['a text', report('font'), textCall('AB', { y: 30 })],
  ['a circle with a parameter', ring, { args: [40] }],
  ['a circle over the edge', ring, { args: [2] }],
])('saves %s as a described picture that LEGO’s firmware draws alike', (_, file, call, count) => {
  const saved = filesForNxtG(file, call, count).map((bytes) => parseRic(bytes));
  expect(saved).toHaveLength(count ?? 1);
  for (const [frame, each] of saved.entries()) {
    expect([analyse(each).kind, each.ops[0].type]).toEqual(['picture', 'description']);
    expect(art(renderScreen(each, { firmware: 'lego' }))).toEqual(
      art(renderScreen(file, count ? { ...call, args: [frame] } : call)),
    );
  }
});

it('keeps the other parameters in each frame', () => {
  const file = createRic([...parseRic(lettered('AB', [30, 30]).bytes).ops, op.pixel({ x: arg(1), y: 20 })]);
  const saved = filesForNxtG(file, { args: [1, 40] }, 2).map((bytes) => art(renderScreen(parseRic(bytes))));
  expect(saved).toEqual([0, 1].map((frame) => art(renderScreen(file, { args: [frame, 40] }))));
});

it('refuses a file that draws nothing', () => {
  expect(() => filesForNxtG(createRic([op.description(8, 8)]), {})).toThrow('draws nothing');
});
