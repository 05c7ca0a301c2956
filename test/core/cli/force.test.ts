import { linkSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, drawText, SCREEN } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { lettered } from '../../support/animations';
import { plugIn, ricBrick } from '../../support/bricks';
import { bytesOf, reportBytes, ROOT } from '../../support/fixtures';
import { ricInProcess, scratch } from '../../support/system';

const OLD = new TextEncoder().encode('old');
const WARNING = 'The file had another name (a hard link), which keeps the old contents.';
const INPUTS = {
  'a.ric': reportBytes('plain'),
  'a.png': toPng(drawText('a', { onto: new Bitmap(SCREEN), x: 1, y: 1 })),
  'a.bdf': bytesOf(join(ROOT, 'test/fixtures/making/font-beyond-latin1/a.bdf')),
  'w01.ric': lettered('A', [150]).bytes,
  'w02.ric': lettered('B', [150]).bytes,
};

const run = (folder: string, line: string) =>
  ricInProcess(line.split(' ').map((word) => (/[./]/.test(word) ? join(folder, word) : word)));

describe.skipIf(process.platform === 'win32')('--force onto a file with a hard link', () => {
  function linked(name: string) {
    const folder = scratch({ ...INPUTS, [name]: OLD });
    linkSync(join(folder, name), join(folder, 'other'));
    return folder;
  }

  it.each([
    ['out/a.png', 'convert a.ric -o out/a.png'],
    ['out/a.png', 'convert a.ric -o out/ --to png'],
    ['out/a.ric', 'convert w01.ric w02.ric --frames -o out/a.ric'],
    ['out/w02.ric', 'convert w01.ric w02.ric --frames -o out/ --to ric'],
    ['out/a.ric', 'font a.bdf -o out/a.ric'],
    ['out/a.rxe', 'player a.ric -o out/a.rxe'],
  ])('replaces %s in ric %s, and warns', async (name, line) => {
    const [folder, fresh] = [linked(name), scratch(INPUTS)];
    expect((await run(folder, line)).err).toContain('Add --force');
    expect(bytesOf(join(folder, name))).toEqual(OLD);

    expect(await run(folder, `${line} --force`)).toMatchObject({
      status: 0,
      err: expect.stringContaining(`ric: ${join(folder, name)}: ${WARNING}\n`),
    });
    expect((await run(fresh, `${line} --force`)).err).not.toContain(WARNING);
    expect(bytesOf(join(folder, name))).toEqual(bytesOf(join(fresh, name)));
    expect(bytesOf(join(folder, 'other'))).toEqual(OLD);
    expect(readdirSync(join(folder, 'out'))).toEqual(readdirSync(join(fresh, 'out')));
  });

  it.for(['get a.ric -o out', 'backup -o out', 'capture -o out/a.ric'])(
    'replaces it in ric brick %s, and warns',
    { tags: ['python'] },
    async (line) => {
      const { attached } = await plugIn('bluetooth', { 'a.ric': INPUTS['a.ric'] });
      const folder = linked('out/a.ric');
      expect(await ricBrick(attached, [...line.split(' '), '--force'], folder)).toMatchObject({
        status: 0,
        err: expect.stringContaining(WARNING),
      });
      expect((await run(folder, 'check out/a.ric')).status).toBe(0);
      expect(bytesOf(join(folder, 'other'))).toEqual(OLD);
    },
  );
});

it.each([
  ['w01.ric', 'convert w01.ric w02.ric --frames -o @w01.ric'],
  ['w02.ric', 'convert w01.ric w02.ric --frames --screen --to ric -o @./'],
  ['a.bdf', 'font a.bdf -o @a.bdf'],
])('lets --force replace the input %s in ric %s', async (name, line) => {
  const folder = scratch(INPUTS);
  await run(folder, line.replace('@', 'elsewhere/'));
  expect((await run(folder, line.replace('@', ''))).status).toBe(1);
  expect(bytesOf(join(folder, name))).toEqual(INPUTS[name as 'a.ric']);

  expect((await run(folder, `${line.replace('@', '')} --force`)).status).toBe(0);
  expect(bytesOf(join(folder, name))).toEqual(bytesOf(join(folder, 'elsewhere', name)));
  expect(bytesOf(join(folder, name))).not.toEqual(INPUTS[name as 'a.ric']);
});
