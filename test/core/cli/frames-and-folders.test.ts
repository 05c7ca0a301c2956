import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, countInk, frameTimesOf, parseRic, renderPicture } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { expect, it } from 'vitest';
import { bytesOf, ROOT } from '../../support/fixtures';
import { art } from '../../support/pictures';
import { ricInProcess, scratch } from '../../support/system';

function png(...rows: string[]) {
  const bitmap = new Bitmap({ left: 0, bottom: 0, width: rows[0].length, height: rows.length });
  rows.toReversed().forEach((row, y) => [...row].forEach((pixel, x) => bitmap.set(x, y, pixel === '#')));
  return toPng(bitmap);
}
const bar = (length: number) => png('#'.repeat(length).padEnd(12, '.'));
const making = (kind: string) => join(ROOT, 'test/fixtures/making', kind, 'a.png');

async function converted(inputs: string[], ...args: string[]) {
  const output = join(scratch(), 'out.ric');
  const { status, err } = await ricInProcess(['convert', ...inputs, '-o', output, ...args]);
  if (status !== 0) return { status, err, frames: [], inks: [] };
  const file = parseRic(bytesOf(output));
  const frames = (frameTimesOf(file) ?? [0]).map((_, frame) => renderPicture(file, { args: [frame] }));
  return { status, err, frames, inks: frames.map(countInk) };
}

it.each([
  ['1 10 2', [1, 2, 10], true],
  ['10 1 2', [1, 2, 10], true],
  ['1 2 10', [1, 2, 10], false],
  ['10 2 1', [10, 2, 1], false],
  ['1 10 2 1', [1, 10, 2, 1], false],
])('plays the frames given as %s in the order %j', async (given, order, isSaid) => {
  const folder = scratch({ 'a1.png': bar(1), 'a2.png': bar(2), 'a10.png': bar(10) });
  const paths = given.split(' ').map((number) => join(folder, `a${number}.png`));
  const { inks, err } = await converted(paths, '--frames');
  expect([inks, err.includes('order')]).toEqual([order, isSaid]);
});

it('takes the images of a folder, unless it has RIC files', async () => {
  const images = { 'a10.png': bar(10), 'a2.png': bar(2), '._a2.png': 'junk', 'notes.txt': 'hello' };
  const [folder, output] = [scratch(images), scratch()];
  expect((await converted([folder], '--frames')).inks).toEqual([2, 10]);
  await ricInProcess(['convert', folder, '-o', output, '--to', 'ric']);
  expect(readdirSync(output).sort()).toEqual(['a10.ric', 'a2.ric']);
  const mixed = scratch({ ...images, 'a.ric': bytesOf(join(output, 'a2.ric')) });
  expect(await converted([mixed], '--frames')).toMatchObject({
    inks: [2],
    err: expect.stringContaining('passed over 2 images'),
  });
});

it('cuts a sheet row by row, drops only the empty cells at its end, and questions a wrong size', async () => {
  const sheet = [join(scratch({ 'a.png': png('#.....##.', '###......') }), 'a.png')];
  const cut = (cell: string, ...more: string[]) => converted(sheet, '--frames', '--cell', cell, ...more);
  expect(await cut('3x1')).toMatchObject({ inks: [1, 0, 2, 3], err: '' });
  expect((await cut('3x1', '--crop', '3,0,6,1')).inks).toEqual([0, 2]);
  expect((await cut('4x1')).err).toContain('gaps of up to 1 pixel');
  expect((await cut('6x1')).err).toContain('9×2 does not divide into frames of 6×1');
  for (const cell of ['10x1', '0x1'])
    expect(await cut(cell)).toMatchObject({ status: 1, err: expect.stringContaining('holds no frame') });
  expect((await converted(sheet, '--cell', '3x1')).status).toBe(2);
});

it('outlines a yellow face and keeps its eyes, but obeys a threshold and says what is lost', async () => {
  const [face] = (await converted([making('yellow-shape-lost')])).frames;
  expect(art(face)[22]).toMatch(/^\.*#+\.+#+\.+#+\.+#+\.*$/);
  const { inks, err } = await converted([making('pale-icon-specks')], '--threshold', '50');
  expect(inks[0]).toBeLessThan(10);
  expect(err).toContain('Almost nothing');
});

it.each(['a.pcf.gz', 'a.pfb', 'a.FON', 'a.eot'])('leads from %s to ric font', async (name) => {
  const folder = scratch({ [name]: '\x01\x02\x03 some font' });
  expect((await converted([join(folder, name)])).err).toContain('ric font');
});
