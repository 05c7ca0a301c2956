import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, countInk, frameTimesOf, parseRic, preview, renderScreen } from 'ric-core';
import { writePlayer } from 'ric-core/brick';
import { bitmapToRic, exportFile } from 'ric-core/convert';
import { expect, it } from 'vitest';
import { lettered } from '../../support/animations';
import { plugIn, ricBrickInProcess } from '../../support/bricks';
import { bytesOf, reportBytes } from '../../support/fixtures';
import { ricInProcess, scratch } from '../../support/system';

const walk = lettered('ABC', [80, 80, 500]).bytes;
const face = reportBytes('plain');
const FILES = { 'walk.ric': walk, 'Köln.ric': face, 'Koln.ric': walk, 'font.ric': reportBytes('font') };
const WALK = [
  { name: 'walk.ric', first: 0, count: 2, ms: 80 },
  { name: 'walk.ric', first: 2, count: 1, ms: 500 },
];
const SHOW = writePlayer([...WALK, { name: 'Koln.ric', first: 0, count: 1, ms: 900 }]);
const failure = (words: RegExp, status = 1) => ({ status, out: '', err: expect.stringMatching(words) });

it('writes a player and names its files, or writes nothing', async () => {
  const folder = scratch(FILES);
  const player = (...args: string[]) =>
    ricInProcess(['player', ...args.map((arg) => (arg.includes('.') ? join(folder, arg) : arg))]);

  expect(await player('Köln.ric', 'Koln.ric', '-o', 'a.rxe')).toEqual(failure(/both be named “Koln.ric”/));
  expect(await player('walk.ric', 'font.ric', '-o', 'a.rxe')).toEqual(failure(/A font cannot be played/));
  expect(await player('walk.ric', 'absent.ric', '-o', 'a.rxe')).toEqual(failure(/absent.ric/));
  expect(await player('walk.ric', '-o', 'a.ric')).toEqual(failure(/ends in .rxe/, 2));
  expect(await player('walk.ric', '-o', 'a.rxe', '--ms', '0')).toEqual(failure(/whole number/, 2));
  expect(readdirSync(folder).sort()).toEqual(Object.keys(FILES).sort());

  expect(await player('walk.ric', 'Köln.ric', '-o', 'a.rxe', '--ms', '900')).toEqual({
    status: 0,
    out: expect.stringMatching(/\n {2}walk.ric .*\n {2}Koln.ric .*Köln.ric\)\n$/),
    err: '',
  });
  expect(await player('walk.ric', '-o', 'a.rxe')).toEqual(failure(/--force/));
  expect(bytesOf(join(folder, 'a.rxe'))).toEqual(SHOW);
});

it('plays, asks for --force, and sends a program', { tags: ['python'] }, async () => {
  const { brick, attached } = await plugIn('bluetooth', { 'robot.rxe': face, 'walk.ric': face });
  const gif = exportFile('gif', 'walk.ric', walk).bytes;
  const folder = scratch({ ...FILES, 'run.gif': gif, 'Größe.rxe': SHOW, 'fake.rxe': face });
  const ric = (...args: string[]) => ricBrickInProcess(attached, args, folder);

  brick.program = 'robot.rxe';
  expect(await ric('play', 'walk.ric')).toEqual(
    failure(/--force to replace it.*\n.*“robot.rxe” is running. Add --force.*\n.*Nothing was changed/),
  );
  expect([brick.program, brick.contents['walk.ric']]).toEqual(['robot.rxe', face]);

  expect(await ric('play', 'walk.ric', 'Köln.ric', '--ms', '900', '--force')).toMatchObject({
    status: 0,
    out: expect.stringContaining('Software files › Slide show'),
  });
  expect([brick.program, brick.contents]).toEqual([
    'Slide show.rxe',
    { 'robot.rxe': face, 'walk.ric': walk, 'Koln.ric': face, 'Slide show.rxe': SHOW },
  ]);

  expect((await ric('play', 'run.gif')).status).toBe(0);
  expect([brick.program, frameTimesOf(parseRic(brick.contents['run.ric']))]).toEqual([
    'run.rxe',
    [80, 80, 500],
  ]);

  brick.program = undefined;
  expect(await ric('send', 'fake.rxe', 'Größe.rxe')).toEqual(failure(/fake.rxe: This is not a compiled/));
  expect([brick.contents['Grosse.rxe'], brick.contents['fake.rxe']]).toEqual([SHOW, undefined]);
});

it('plays a picture of a file that holds only a sprite', { tags: ['python'] }, async () => {
  const { brick, attached } = await plugIn('bluetooth');
  const { status, err } = await ricBrickInProcess(
    attached,
    ['play', 'goose.ric'],
    scratch({ 'goose.ric': reportBytes('sprite-only') }),
  );
  expect([status, err, brick.program]).toEqual([
    0,
    expect.stringContaining('as “goose-pic.ric”'),
    'goose-pic.rxe',
  ]);
  expect(countInk(renderScreen(parseRic(brick.contents['goose-pic.ric'])))).toBe(
    countInk(preview(parseRic(reportBytes('sprite-only'))).bitmap),
  );
});

it('gives an animated GIF the same files by every route', { tags: ['python'] }, async () => {
  const { brick, attached } = await plugIn('bluetooth');
  const folder = scratch({ 'Köln run.gif': exportFile('gif', 'walk.ric', walk).bytes });
  const ric = (...args: string[]) => ricBrickInProcess(attached, [...args, 'Köln run.gif'], folder);
  const picture = () => brick.contents['Koln run.ric'];

  expect(await ricInProcess(['player', join(folder, 'Köln run.gif'), '-o', join(folder, 'a.rxe')])).toEqual({
    status: 0,
    out: expect.stringContaining('  Koln run.ric  (converted'),
    err: '',
  });
  expect((await ric('send')).err).toContain('Only its first frame');
  expect(frameTimesOf(parseRic(picture()))).toBeUndefined();

  expect((await ric('send', '--force', 'a.rxe')).err).not.toContain('first frame');
  const animation = picture();
  expect(frameTimesOf(parseRic(animation))).toEqual([80, 80, 500]);
  expect(brick.contents['a.rxe']).toEqual(writePlayer(WALK.map((run) => ({ ...run, name: 'Koln run.ric' }))));

  expect([(await ric('send', '--force', '--frames')).status, picture()]).toEqual([0, animation]);
  // Without --force, it would refuse a picture that differs.
  expect((await ric('play')).status).toBe(0);
  expect(brick.contents['Koln run.rxe']).toEqual(brick.contents['a.rxe']);
});

it('warns of a picture that does not suit a brick', async () => {
  const folder = scratch({
    'a.ric': bitmapToRic(new Bitmap({ left: 0, bottom: 0, width: 999, height: 999 })),
  });
  const { err } = await ricInProcess(['player', join(folder, 'a.ric'), '-o', join(folder, 'a.rxe')]);
  expect(err).toContain('too large for the flash of any brick');
});
