import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, builtInFont, natureOf, parseRic, readDocument, writeDocument, writeRic } from 'ric-core';
import { framesToRic, nxcLoop } from 'ric-core/convert';
import { addLetter, paintLetter } from 'ric-core/edit/internal';
import { expect, it } from 'vitest';
import { lettered } from '../../support/animations';
import { art } from '../../support/pictures';
import { magickFrames, ricInProcess, scratch, tool } from '../../support/system';

const TIMES = [2000, 50, 120, 150, 150, 30];

it.each(['ABCCCC', 'AAABCC', 'AAAAAA'])('counts all the frames of %s', (letters) => {
  const { bitmaps, bytes } = lettered(letters, TIMES);
  for (const each of [bytes, framesToRic(bitmaps)])
    expect(natureOf(parseRic(each)).parameters).toMatchObject([{ index: 0, label: 'frame', min: 0, max: 5 }]);
});

it('calls an animation an animation, and keeps the released kind', async () => {
  const path = join(scratch({ 'a.ric': lettered('ABCCCC', TIMES).bytes }), 'a.ric');
  expect((await ricInProcess(['info', path])).out).toMatch(/Animation\. .* 6 frames .* 2\.5 seconds/);
  expect(JSON.parse((await ricInProcess(['info', '--json', path])).out)).toMatchObject([
    { kind: 'parameterised', animation: { frames: 6, milliseconds: 2500, frameTimes: TIMES } },
  ]);
});

it('writes every frame to a GIF, with its own time', { tags: ['imagemagick'] }, async () => {
  const times = Array.from({ length: 150 }, (_, at) => TIMES[at % 6]);
  const { bitmaps, bytes } = lettered('ABCCCC'.repeat(25), times);
  const folder = scratch({ 'a.ric': bytes });
  const gif = join(folder, 'a.gif');
  await ricInProcess(['convert', join(folder, 'a.ric'), '-o', gif]);
  expect(magickFrames(gif)).toEqual(bitmaps.map(art));
  const delays = String(tool('imagemagick', [gif, '-format', '%T ', 'info:']));
  expect(
    delays
      .trim()
      .split(' ')
      .map((hundredths) => Number(hundredths) * 10),
  ).toEqual(times);
});

it('writes a loop that waits for each frame’s own time', { tags: ['nbc'] }, () => {
  const times = Array.from({ length: 1000 }, (_, at) => (at === 0 ? 60_000 : 20 + at));
  const loop = nxcLoop('a.ric', times.length, times);
  expect(loop).toMatch(/Wait\(times\[frame\[0\]\]\);\s+frame\[0\] = \(frame\[0\] \+ 1\) % 1000;/);
  const folder = scratch({ 'a.nxc': loop });
  tool('nbc', ['-L=listing', '-O=a.rxe', 'a.nxc'], folder);
  const [, compiled] = /^\S*times\S*\tu?word\[\]\t(.*)/m.exec(readFileSync(join(folder, 'listing'), 'utf8'))!;
  expect(compiled.split(',').map(Number)).toEqual(times);
});

it('writes one wait for frames of one time, and refuses a list of the wrong length', () => {
  expect(nxcLoop('a.ric', 3, [80, 80, 80])).toBe(nxcLoop('a.ric', 3, 80));
  expect(nxcLoop('a.ric', 3)).toContain('Wait(150);');
  expect(() => nxcLoop('a.ric', 3, [80])).toThrow('one for each');
});

it('spells --text by the font’s own characters', async () => {
  const font = addLetter(readDocument(parseRic(writeRic(builtInFont))) as any, 'Ж');
  const { code, bitmap } = font.letters.find(({ character }) => character === 'Ж')!;
  const black = new Bitmap(
    bitmap,
    bitmap.bits.map(() => 0xf0),
  );
  const path = join(scratch({ 'f.ric': writeDocument(paintLetter(font, code, black)) }), 'f.ric');
  const show = (text: string) => ricInProcess(['show', path, '--text', text]);
  expect((await show('Ж')).out).toMatch(/^(████ *\n)+$/);
  const { out, err } = await show('ë');
  expect(out).toBe((await show('e')).out);
  expect(err).toContain('no “ë”, so “e”');
});
