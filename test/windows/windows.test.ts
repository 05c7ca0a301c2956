import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { renderPicture } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { coreAliases } from '../../build/core-aliases';
import { addWindowsExtras } from '../../build/packaging/windows-extras';
import { bytesOf, report, reportBytes } from '../support/fixtures';
import { scratch, writeTree } from '../support/system';
import { startWine } from './wine';

const plain = reportBytes('plain');
let windows: ReturnType<typeof startWine>;

beforeAll(() => {
  windows = startWine();
  writeTree(windows.stick, {
    'FACE.RIC': plain,
    'Мои [1]/лицо 2.ric': plain,
    'Мои [1]/лицо 10.ric': reportBytes('font'),
    'notes.txt': 'This is only text, and no picture at all.',
    'face.png': toPng(renderPicture(report('plain'))),
    'pack.zip': zipSync({ 'con.v2.ric': plain, 'a:b.ric': plain }),
  });
});
afterAll(() => windows?.stop());

describe('the command', () => {
  it('expands wildcards, through folders with brackets and Cyrillic names', () => {
    const { stdout, status } = windows.ric('info', '--json', '*.ric', 'E:\\Мои*\\лицо ?*.ric');
    expect(JSON.parse(stdout).map(({ file }: any) => file)).toEqual([
      'FACE.RIC',
      'E:\\Мои [1]\\лицо 2.ric',
      'E:\\Мои [1]\\лицо 10.ric',
    ]);
    expect(status).toBe(0);
    expect(windows.ric('check', '*.none')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('*.none: There is no such file'),
    });
  });

  it("converts an image to a drive's root", () => {
    expect(windows.ric('convert', 'face.png', '-o', 'E:\\made.ric').status).toBe(0);
    expect(windows.ric('show', 'E:\\made.ric').stdout).toBe(windows.ric('show', 'face.ric').stdout);
  });

  it('never overwrites another input under a name in another case', () => {
    expect(
      windows.ric('convert', 'face.png', 'FACE.RIC', '--to', 'ric', '-o', 'e:\\', '--force').stderr,
    ).toContain('is one of the inputs');
    expect(bytesOf(join(windows.stick, 'FACE.RIC'))).toEqual(plain);
  });

  it('gives files from an archive names that Windows allows', () => {
    expect(windows.ric('convert', 'pack.zip', '--to', 'png', '-o', 'out\\deep').status).toBe(0);
    expect(readdirSync(join(windows.stick, 'out/deep')).sort()).toEqual(['_con.v2.png', 'a_b.png']);
  });
});

it("the window's disk code saves, renames and keeps unsaved work, and leaves a file that is in use whole", async () => {
  await build({
    configFile: false,
    logLevel: 'silent',
    resolve: {
      alias: [
        ...coreAliases,
        {
          find: /^electron$/,
          replacement: join(
            scratch({ 'none.js': 'export const shell = {}, dialog = {}, BrowserWindow = {};' }),
            'none.js',
          ),
        },
      ],
    },
    ssr: { noExternal: true },
    build: {
      ssr: join(import.meta.dirname, 'disk-code.ts'),
      outDir: join(windows.tools, 'disk'),
      rolldownOptions: {
        external: ['usb', /serialport/],
        output: { format: 'cjs', entryFileNames: 'main.cjs' },
      },
    },
  });
  expect(windows.run('C:\\tools\\node.exe', ['C:\\tools\\disk\\main.cjs'])).toEqual({
    status: 0,
    stdout: 'All is well.\n',
    stderr: '',
  });
});

it('a package made without a compiler has the command, and says that thumbnails are left out', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  const folder = scratch();
  addWindowsExtras(folder, '');
  expect(readdirSync(folder, { recursive: true })).toEqual(['bin', 'bin/ric.cmd']);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('thumbnails are left out'));
});
