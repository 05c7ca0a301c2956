import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { countInk, frameTimesOf, parseRic, renderPicture } from 'ric-core';
import { expect, it } from 'vitest';
import {
  bar,
  costumesOf,
  EDITOR_PROJECTS,
  IMAGE_ZIP,
  json,
  SCRATCH_FILES,
  zipHidingLast,
  zipStating,
} from '../../support/archives';
import { bytesOf, reportBytes } from '../../support/fixtures';
import { ricInProcess, scratch } from '../../support/system';

const plain = reportBytes('plain');

/** The count of black pixels in each frame of each file that is written. */
async function convert(files: Record<string, Uint8Array>, output = '', ...args: string[]) {
  const [from, to] = [scratch(files), scratch()];
  const paths = Object.keys(files).map((name) => join(from, name));
  const { status, err } = await ricInProcess([
    'convert',
    ...paths,
    '-o',
    join(to, output),
    '--to',
    'ric',
    ...args,
  ]);
  const inks = readdirSync(to).map((name) => {
    const file = parseRic(bytesOf(join(to, name)));
    const frames = (frameTimesOf(file) ?? [0]).map((_, at) => renderPicture(file, { args: [at] }));
    return [name.replace('.ric', ''), frames.map(countInk).join()];
  });
  return { status, err, inks: Object.fromEntries(inks) };
}
const animate = (files: Record<string, Uint8Array>) => convert(files, 'out.ric', '--frames');

it('takes the images of a zip by folder and number, without the hidden ones', async () => {
  expect(await animate({ 'a.zip': IMAGE_ZIP })).toEqual({ status: 0, err: '', inks: { out: '1,2,3,4' } });
  expect((await convert({ download: IMAGE_ZIP })).inks).toEqual({
    walk1: '1',
    walk2: '2',
    walk10: '3',
    step1: '4',
  });
  expect((await convert({ 'a.zip': zipSync({ 'in.zip': zipSync({ './b.png': bar(5) }) }) })).inks).toEqual({
    b: '5',
  });
});

it('takes only the RIC files of a zip that has some, or else only its EV3 images', async () => {
  const withRic = zipSync({ 'a.png': bar(1), 'in.zip': zipSync({ 'b.ric': plain }) });
  expect(await convert({ 'a.zip': withRic })).toEqual({ status: 0, err: '', inks: { b: '8' } });
  const withRgf = zipSync({ 'a.png': bar(1), 'b.rgf': Uint8Array.of(8, 1, 7) });
  expect(await convert({ 'a.zip': withRgf })).toMatchObject({
    inks: { b: '3' },
    err: expect.stringContaining('passed over 1 other image'),
  });
  const icons = zipSync({ 'icon.png': bar(1) });
  expect(await convert({ 'a.ev3': icons, 'a.rbtx': icons })).toMatchObject({
    status: 1,
    err: expect.stringMatching(/holds no pictures[^]*no \.ric files/),
  });
  expect((await ricInProcess(['check', join(scratch({ 'a.zip': icons }), 'a.zip')])).err).toContain(
    'no .ric files',
  );
});

it.each(Object.entries(SCRATCH_FILES))(
  'gives the costumes of %s their names and order',
  async (name, bytes) => {
    const inks = costumesOf(name).map((costume, at) => [costume, String(Math.min(at + 1, 3))]);
    expect(await convert({ [name]: bytes })).toEqual({ status: 0, err: '', inks: Object.fromEntries(inks) });
    expect((await animate({ [name]: bytes })).inks).toEqual({ out: inks.map(([, ink]) => ink).join() });
  },
);

it('says what is wrong with a Scratch file, and takes what is left', async () => {
  const costumes = [null, { name: 'gone', md5ext: 'x.png' }, { name: 'here', md5ext: 'y.png' }];
  const withIndex = (index: Uint8Array) =>
    convert({ 'a.sprite3': zipSync({ 'sprite.json': index, 'y.png': bar(2) }) });
  expect(await withIndex(json({ costumes }))).toEqual({
    status: 1,
    inks: { here: '2' },
    err: expect.stringMatching(/gone\.png: .*does not hold its image/),
  });
  expect(await withIndex(json({ costumes }).slice(1))).toEqual({
    status: 0,
    inks: { y: '2' },
    err: expect.stringContaining('sprite.json is damaged'),
  });
  expect(await withIndex(json({ version: 1 }))).toEqual({ status: 0, inks: { y: '2' }, err: '' });
});

it.each(EDITOR_PROJECTS)('says how to export from %s, and goes on', async (name, advice, bytes) => {
  expect(await convert({ [name]: bytes, 'next.png': bar(2) })).toEqual({
    status: 1,
    inks: { next: '2' },
    err: expect.stringContaining(advice),
  });
});

it('converts an image that only has the name of a project', async () => {
  expect((await convert({ 'a.ase': bar(2) })).inks).toEqual({ a: '2' });
});

it('refuses images and archives over a limit unread, and goes on', async () => {
  const nine = Object.fromEntries(Array.from({ length: 9 }, (_, at) => [`${at}.png`, bar(1)]));
  const { inks, err } = await convert({
    'all.zip': zipStating(nine, Array(9).fill(30e6)),
    'one.zip': zipStating({ 'a.png': bar(1), 'b.png': bar(1).slice(0, 40), 'c.png': bar(2) }, [120e6]),
  });
  expect(inks).toEqual({ c: '2' });
  expect(err).toMatch(/all\.zip: .*limit of 256 MiB[^]*a\.png: .*limit of 32 MiB[^]*b\.png: /);
});

it.each([
  ['RIC files', { 'a.ric': plain, 'b.ric': plain }],
  ['images', { 'a.png': bar(8), 'b.png': bar(8) }],
])('warns once of a damaged directory that hides %s', async (_, files) => {
  const { status, inks, err } = await convert({ 'a.zip': zipHidingLast(files) });
  expect([status, inks, err.match(/some may be missing/g)?.length]).toEqual([0, { a: '8' }, 1]);
});
