import { join } from 'node:path';
import { zipSync } from 'fflate';
import { readZip, searchArchive } from 'ric-core/zip';
import { expect, it } from 'vitest';
import { bytesOf, reportBytes } from '../../support/fixtures';
import { ricInProcess, scratch, tool } from '../../support/system';

const plain = reportBytes('plain');

it('opens archives inside archives, within a depth and a total size', async () => {
  const nested = [3, 2, 1].reduce(
    (inner, depth) => zipSync({ [`${depth}.ric`]: plain, 'in/p.rbtx': inner }),
    zipSync({ '4.ric': plain }),
  );
  const { entries, skipped } = await searchArchive(nested);
  expect(entries.map(({ path }) => path)).toEqual(['1.ric', 'in/p.rbtx/2.ric', 'in/p.rbtx/in/p.rbtx/3.ric']);
  expect((await entries[2].open()).memory).toEqual(plain);
  expect(skipped).toMatchObject([{ problem: expect.stringContaining('inside 3 other archives') }]);
  expect((await searchArchive(nested, { room: { bytes: 10 } })).skipped[0].problem).toContain(
    '256 MiB in all',
  );
});

it('says how many archives a search of a folder passed over', async () => {
  const { err } = await ricInProcess(['check', scratch({ 'a.ric': plain, 'b.zip': '', 'c/d.RBTX': '' })]);
  expect(err).toContain('Passed over 2 archives.');
});

it('reads Deflate64', { tags: ['7z'] }, async () => {
  // Matches from further back than plain Deflate can reach.
  const block = Uint8Array.from({ length: 40_000 }, (_, at) => Math.imul(at * at, 0x9e3779b1) >>> 24);
  const bytes = new Uint8Array([...block, ...block]);
  const folder = scratch({ 'a.ric': bytes });
  tool('7z', ['a', '-mm=Deflate64', 'a.zip', 'a.ric'], folder);
  const zip = bytesOf(join(folder, 'a.zip'));
  expect([zip[8], Buffer.from((await (await readZip(zip))[0].open()).memory).equals(bytes)]).toEqual([
    9,
    true,
  ]);
});

it.each([
  ['ru_RU.UTF-8', 'aaaee220', 'кот '],
  ['ja-JP', '82cb82b1', 'ねこ'],
  ['pl', '9da2649e', 'Łód×'],
  ['de-DE', '99818494', 'Öüäö'],
  ['en-US', '8e829b31', 'Äé¢1'],
  ['ru', 'd0bad0be', 'ко'],
])('reads a name in no stated encoding as %s would', async (locale, hex, name) => {
  const zip = Buffer.from(zipSync({ 'XXXX.ric': plain }));
  for (let at; (at = zip.indexOf('XXXX')) >= 0;) zip.write(hex, at, 'hex');
  expect((await readZip(zip, { locale }))[0].name).toBe(`${name}.ric`);
});
