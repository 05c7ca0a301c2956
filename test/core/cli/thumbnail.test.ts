import { join } from 'node:path';
import { guessFormat } from 'ric-core';
import { expect, it } from 'vitest';
import { bytesOf, reportBytes } from '../../support/fixtures';
import { ric, scratch } from '../../support/system';

const [plain, font] = [reportBytes('plain'), reportBytes('font')];

it.each(['a.ric', 'b.RIC', 'c.rs'])('never writes over the picture %s', (output) => {
  const folder = scratch({ 'a.ric': plain, 'b.RIC': font, 'c.rs': 'desc(0, 8, 2);' });
  const before = bytesOf(join(folder, output));
  expect(ric(['thumbnail', 'a.ric', output], folder)).toMatchObject({
    status: 1,
    err: expect.stringContaining(`${output} is a picture, so it is not replaced.`),
  });
  expect(bytesOf(join(folder, output))).toEqual(before);
});

it('replaces a temporary file of any other name', () => {
  const folder = scratch({ 'a.ric': plain, 'tmp.Xq3': 'old' });
  expect(ric(['thumbnail', 'a.ric', 'tmp.Xq3'], folder).status).toBe(0);
  expect(guessFormat(bytesOf(join(folder, 'tmp.Xq3')))).toBe('png');
});
