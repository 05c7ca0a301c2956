// On some of Windows' RAM disks, the system's own `realpath` fails for every path.
import { lstatSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, SCREEN } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { searchFolder, writeFileAtomic } from 'ric-core/node';
import { describe, expect, it, vi } from 'vitest';
import { bytesOf } from '../../support/fixtures';
import { ricInProcess, scratch } from '../../support/system';

const refuse = vi.hoisted(() => () => {
  throw Object.assign(new Error('EISDIR: illegal operation on a directory, realpath'), { code: 'EISDIR' });
});
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, realpathSync: Object.assign((path: string) => fs.realpathSync(path), { native: refuse }) };
});
vi.mock('node:fs/promises', async (original) => ({
  ...(await original<object>()),
  realpath: async () => refuse(),
}));

async function found(root: string) {
  const all = [];
  for await (const { names, problem } of searchFolder(root)) all.push(problem ?? names);
  return all;
}

it('searches a folder, and says so if it is missing', async () => {
  const root = scratch({ 'a.ric': '', 'deep/b.ric': '' });
  expect(await found(root)).toEqual([['a.ric'], ['b.ric']]);
  expect(await found(join(root, 'absent'))).toEqual([expect.stringContaining('no such file')]);
});

it('guards an input against --force', async () => {
  const png = toPng(new Bitmap(SCREEN), { scale: 3 });
  const folder = scratch({ 'a.png': png });
  const path = join(folder, 'a.png');
  const { err } = await ricInProcess(['convert', path, '-o', folder, '--to', 'png', '--force']);
  expect(err).toContain('one of the inputs');
  expect(bytesOf(path)).toEqual(png);
});

describe.skipIf(process.platform === 'win32')('a symbolic link', () => {
  it('does not get a folder searched twice', async () => {
    const root = scratch({ 'a.ric': '' });
    symlinkSync('.', join(root, 'again'));
    expect(await found(root)).toEqual([['a.ric']]);
  });

  it('is written through', () => {
    const folder = scratch({ 'a.ric': 'old' });
    const link = join(folder, 'link.ric');
    symlinkSync('a.ric', link);
    writeFileAtomic(link, Buffer.from('new'), { overwrite: true });
    expect([lstatSync(link).isSymbolicLink(), readFileSync(join(folder, 'a.ric'), 'utf8')]).toEqual([
      true,
      'new',
    ]);
  });
});
