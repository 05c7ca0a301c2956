import { join } from 'node:path';
import { arg, brickWarnings, createRic, op, writeRic } from 'ric-core';
import { expect, it } from 'vitest';
import { ricInProcess, scratch } from '../../support/system';

const triangle = (x: any) =>
  createRic([
    op.polygon([
      [x, 1],
      [9, 1],
      [5, 9],
    ]),
  ]);

it('is among the warnings for a brick only if a point uses a parameter', () => {
  expect(brickWarnings(triangle(arg(0))).map(({ code }) => code)).toEqual(['polygon-in-flash']);
  expect(brickWarnings(triangle(1))).toEqual([]);
});

it.each([
  [arg(0), [], 1],
  [1, ['--at', '3,0'], 1],
  [1, [], 0],
])('is said once by ric check, which still succeeds: x = %j, %j', async (x, flags, count) => {
  const path = join(scratch({ 'a.ric': writeRic(triangle(x)) }), 'a.ric');
  const { status, out } = await ricInProcess(['check', path, ...flags]);
  expect([status, out.match(/warning.*polygon-in-flash/g)?.length ?? 0]).toEqual([0, count]);
});
