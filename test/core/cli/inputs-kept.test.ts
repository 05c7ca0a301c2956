import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, drawText, parseRic, renderScreen, SCREEN, UniqueNames } from 'ric-core';
import { framesToRic, toPng } from 'ric-core/convert';
import { stemApartFrom } from 'ric-core/internal';
import { describe, expect, it } from 'vitest';
import { bytesOf, report, reportBytes } from '../../support/fixtures';
import { ricInProcess, scratch } from '../../support/system';

const plain = reportBytes('plain');
const screenOf = (text: string) => drawText(text, { onto: new Bitmap(SCREEN), x: 1, y: 1 });
const padded = (start: string) => Buffer.concat([Buffer.from(start, 'latin1'), Buffer.alloc(900, 0x91)]);

describe('what is being made', () => {
  it.each([
    ['a.png', 'convert a.png -o . --to png'],
    ['w02.ric', 'convert w02.ric w01.ric --frames -o . --to ric'],
  ])('does not replace %s in ric %s --force', async (name, line) => {
    const files = { 'a.png': toPng(screenOf('a'), { scale: 3 }), 'w01.ric': plain, 'w02.ric': plain };
    const folder = scratch(files);
    expect(await ricInProcess([...line.split(' '), '--force'], folder)).toMatchObject({
      status: 1,
      err: expect.stringContaining('one of the inputs'),
    });
    expect(bytesOf(join(folder, name))).toEqual(files[name as 'a.png']);
  });

  it('is not proposed under the name of an input', () => {
    expect([
      stemApartFrom(['Walk.RIC', 'walk-2.ric'], 'walk', 'ric'),
      stemApartFrom(['koln.ric'], 'köln', 'ric'),
      stemApartFrom(['a.rs'], 'a', 'rs'),
      stemApartFrom(['a.ric'], 'a', 'png'),
    ]).toEqual(['walk-3', 'koln-2', 'a-2', 'a']);
  });

  it('gets a number that still fits a brick, and gets one without an extension too', () => {
    const names = new UniqueNames(['a-very-long-nam.ric', 'a-very-long-n-2.ric', 'a_b']);
    expect([names.next('a-very-long-nam', 'ric'), names.next('a_b', '')]).toEqual([
      'a-very-long-n-3.ric',
      'a_b-2',
    ]);
  });

  it.each(['ABCDEF', 'AAABC', 'ABCCCC'])(
    'keeps the frames %s of an animation among its inputs',
    async (letters) => {
      const frames = [...letters].map(screenOf);
      const folder = scratch({ 'a.ric': framesToRic(frames), 'b.ric': plain });
      await ricInProcess(['convert', 'a.ric', 'b.ric', '--frames', '--screen', '-o', 'c.ric'], folder);
      const made = parseRic(bytesOf(join(folder, 'c.ric')));
      const wanted = [...frames, renderScreen(report('plain'))];
      expect(wanted.map((_, frame) => renderScreen(made, { args: [frame] }))).toEqual(wanted);
    },
  );
});

it.each([
  ['a.ttf', '\0\x01\0\0\0\x14\x01\0\0\x04\0\x40FFTM', 'ric font'],
  ['a.otf', 'OTTO\0\x0c\0\x80\0\x03\0\x40CFF ', 'ric font'],
  ['a.bdf', 'STARTFONT 2.1\n', 'ric font'],
  ['a.lnk', 'L\0\0\0\x01\x14\x02\0', 'not a RIC'],
  ['a.jmod', '\x0a\0\x01\0PK\x01\0\x01\0', 'not a RIC'],
  ['a.mdb', '\0\x01\0\0Standard Jet DB\0', 'not a RIC'],
])('does not pass %s off as a RIC', async (name, start, words) => {
  const folder = scratch({ [name]: padded(start) });
  expect(await ricInProcess(['convert', name, '-o', 'x.ric'], folder)).toMatchObject({
    status: 1,
    err: expect.stringContaining(words),
  });
  expect(readdirSync(folder)).toEqual([name]);
});
