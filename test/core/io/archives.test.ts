import { join } from 'node:path';
import { zipSync } from 'fflate';
import { readZip, searchArchive } from 'ric-core/zip';
import { expect, it } from 'vitest';
import { recordsOf } from '../../support/archives';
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

async function listing(zip: Uint8Array) {
  const damage: string[] = [];
  const { entries } = await searchArchive(zip, { onDamage: (problem) => damage.push(problem) });
  return { count: entries.length, damage };
}

it('lists every file or tells of damage, wherever the directory is damaged', async () => {
  const good = Buffer.from(zipSync({ 'a.ric': plain, 'in/b.ric': plain, 'c.ric': plain }));
  expect(await listing(good)).toEqual({ count: 3, damage: [] });
  const [first, second, third] = recordsOf(good);
  const end = good.length - 22;
  const changed = (...changes: [number, number][]) =>
    changes.reduce((zip, [at, to]) => zip.with(at, to), Uint8Array.from(good));
  const damaged = [...good.keys()]
    .slice(first)
    .flatMap((at) => [good[at] ^ 1, good[at] ^ 16, 0, 0x2f].map((to) => changed([at, to])));
  damaged.push(
    changed([end + 10, 0], [end + 12, 0]),
    changed([end + 10, 2], [end + 12, third - first]),
    changed([end + 10, 2], [end + 12, end - second]),
  );
  const silent = [];
  for (const zip of damaged) {
    const listed = await listing(zip).catch(() => undefined);
    if (listed && listed.count < 3 && listed.damage.length === 0)
      silent.push(zip.findIndex((byte, at) => byte !== good[at]) - first);
  }
  expect(silent).toEqual([]);
});

it('finds no damage in an archive that is only unusual', async () => {
  const zip = zipSync({ 'a.ric': plain, 'in/': new Uint8Array(), 'in/.b': plain, 'ü.tä': plain });
  const padding = new Uint8Array(100);
  for (const parts of [[zip], [padding, zip], [zip, padding]])
    expect(await listing(Buffer.concat(parts))).toEqual({ count: 1, damage: [] });
  expect(await listing(zipSync({}))).toEqual({ count: 0, damage: [] });
});

it('lets other work run while it reads a large stored entry', async () => {
  const [entry] = await readZip(zipSync({ 'a.png': new Uint8Array(3e6) }, { level: 0 }));
  const order: string[] = [];
  setTimeout(() => order.push('other work'));
  await entry.open().then(() => order.push('read'));
  expect(order).toEqual(['other work', 'read']);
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
