import { expect, it } from 'vitest';
import { frameAt } from '../../renderer/model/frame-clock';

it.each([
  [0, 0, 1000],
  [999, 0, 1],
  [1000, 1, 30],
  [1045, 2, 55],
  [1100, 0, 1000],
  [1100 * 5000 + 1010, 1, 20],
])('after %i ms shows frame %i for %i ms more', (elapsed, frame, msLeft) => {
  expect(frameAt([1000, 30, 70], elapsed)).toEqual({ frame, msLeft });
});
