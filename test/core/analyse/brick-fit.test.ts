import fc from 'fast-check';
import { brickNameFor, brickWarnings, parseRic } from 'ric-core';
import { expect, it } from 'vitest';
import { isDamagingSize } from '../../../core/src/analyse/flash';
import { SEEDED } from '../../support/arbitraries';
import { report } from '../../support/fixtures';

const codesFor = (file: any, name?: string) => brickWarnings(file, name).map(({ code }) => code);

it('warns of sizes that a brick cannot hold', () => {
  const ofSize = (size: number) => codesFor(parseRic(new Uint8Array(size).fill(1)));
  expect([104_104, 104_105, 33_241].map(ofSize)).toEqual([[], ['too-large-for-flash'], ['damaging-size']]);
  expect(Array.from({ length: 34_000 }, (_, size) => size).find(isDamagingSize)).toBe(33_241);
  expect(codesFor(report('offscreen'))).toEqual(['larger-than-screen']);
});

it.each([
  ['fifteen_letters.ric', 'fifteen_letters.ric'],
  ['Grüße*.ric', 'Grusse_.ric'],
  ['a very long walk 07.ric', 'a ve walk-hzn07.ric'],
  ['a very long walk 08.ric', 'a ve walk-hzn08.ric'],
  ['Classroom_robot_angry.ric', 'Class_angry-hdk.ric'],
  ['Classroom_robot_happy.ric', 'Class_happy-pnp.ric'],
  ['Classroom_robot_sad.ric', 'Classro_sad-rpr.ric'],
  ['кот.ric', 'kot.ric'],
  ['пёс.ric', 'pes.ric'],
  ['Γάτα.ric', 'Gata.ric'],
  ['猫.ric', 'picture-yjy.ric'],
  ['犬.ric', 'picture-vfw.ric'],
])('would call %s %s', (name, fitting) => {
  expect([brickNameFor(name), codesFor(report('plain'), name)]).toEqual([
    fitting,
    name === fitting ? [] : ['brick-name'],
  ]);
});

it('proposes only names that fit', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: 'binary' }),
      (name) => void expect(codesFor(report('plain'), brickNameFor(name))).toEqual([]),
    ),
    SEEDED,
  );
});
