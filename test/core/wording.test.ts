import { expect, it } from 'vitest';
import { grouped } from '../../core/src/wording';

it.each([0, 999, 1000, -100, -1000, 123_456, 1_234_567, 1234.5678, 1e21, Infinity])(
  'groups the digits of %d as English does',
  (count) => expect(grouped(count)).toBe(count.toLocaleString('en')),
);
