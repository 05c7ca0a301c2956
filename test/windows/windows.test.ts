import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { renderPicture, toRgba } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { coreAliases } from '../../build/core-aliases';
import { addWindowsExtras, HANDLER_FILE } from '../../build/packaging/windows-extras';
import { runOrFail } from '../../build/runtime/processes';
import { bytesOf, report, reportBytes } from '../support/fixtures';
import { scratch, TOOL_PATHS, writeTree } from '../support/system';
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

describe("Explorer's thumbnail handler", { tags: ['mingw'] }, () => {
  const CLASS = '{6F1C2B7E-93D4-4A58-B0C6-524943561E7A}';
  const KEYS = {
    'HKCR\\.ric\\ShellEx\\{E357FCCD-A995-4576-B01F-234630154E96}': CLASS,
    [`HKCR\\CLSID\\${CLASS}\\InprocServer32`]: `C:\\tools\\handler\\${HANDLER_FILE}`,
  };
  const inTools = (name: string) => join(windows.tools, name);
  const request = (name: string, side = 100, output = 'pixels') => [name, `${side}`, `C:\\tools\\${output}`];
  const face = request('FACE.RIC');
  const expectFace = (output: string, scale: number) =>
    expect(bytesOf(inTools(output)).join()).toBe(
      toRgba(renderPicture(report('plain')), { scale }).data.join(),
    );

  function ask(...steps: string[][]) {
    writeFileSync(inTools('starts'), '');
    rmSync(inTools('ended'), { force: true });
    rmSync(inTools('answers'), { force: true });
    windows.run('C:\\tools\\handler\\ask.exe', steps.flat(), { stdio: 'ignore' });
    const [ms, ...answers] = readFileSync(inTools('answers'), 'utf8').split('\n');
    return { answers, starts: bytesOf(inTools('starts')).length, ms };
  }

  beforeAll(() => {
    addWindowsExtras(inTools('handler'));
    for (const [source, program] of [
      ['stand-in-app.cpp', 'RIC Viewer.exe'],
      ['ask-for-thumbnail.cpp', 'ask.exe'],
    ])
      runOrFail(TOOL_PATHS.mingw, [
        ...'-std=c++17 -municode -static -s -o'.split(' '),
        inTools(`handler/${program}`),
        join(import.meta.dirname, source),
        ...'-lole32 -lshlwapi -lgdi32 -luuid'.split(' '),
      ]);
    writeTree(windows.tools, { 'watch-server.cjs': bytesOf(join(import.meta.dirname, 'watch-server.cjs')) });
    writeTree(windows.stick, {
      'empty.bin': '',
      'largest.bin': new Uint8Array(4 * 2 ** 20).fill(32),
      'huge.bin': new Uint8Array(4 * 2 ** 20 + 1),
      'hangs.bin': 'HANG',
      'kills.bin': 'KILL',
    });
    for (const [key, value] of Object.entries(KEYS))
      windows.wine('reg', 'add', key, '/ve', '/d', value, '/f');
    windows.wine('reg', 'add', Object.keys(KEYS)[1], '/v', 'ThreadingModel', '/d', 'Apartment', '/f');
  });

  it('draws the very pixels of 100 thumbnails with one process', () => {
    const scales = Array.from({ length: 100 }, (_, at) => 32 - (at % 4));
    const one = ask(request('FACE.RIC', 256));
    const all = ask(...scales.map((scale, at) => request('Мои [1]\\лицо 2.ric', scale * 8, `pixels${at}`)));
    expect(all).toMatchObject({ answers: scales.map((scale) => `${scale * 8}x${scale * 2}`), starts: 1 });
    scales.forEach((scale, at) => expectFace(`pixels${at}`, scale));
    console.log(`One thumbnail took ${one.ms} ms, and 100 took ${all.ms} ms.`);
  });

  it('gives each of several threads its own picture', () => {
    const scales = [1, 2, 3, 5, 8, 13, 21, 34];
    const requests = scales.map((scale) => request('FACE.RIC', scale * 8, `pixels${scale}`));
    expect(ask(['--together'], ...requests).starts).toBe(1);
    for (const scale of scales) expectFace(`pixels${scale}`, scale);
  });

  it('keeps its process after files that are no pictures', () => {
    const bad = ['notes.txt', 'empty.bin', 'largest.bin', 'huge.bin'];
    expect(ask(...bad.map((name) => request(name)), face)).toMatchObject({
      answers: [...bad.map(() => 'no thumbnail'), '96x24'],
      starts: 1,
    });
  });

  it('loses only the thumbnail of a file that kills or hangs the process', () => {
    expect(ask(request('kills.bin'), face, request('hangs.bin'), face)).toMatchObject({
      answers: ['no thumbnail', '96x24', 'no thumbnail', '96x24'],
      starts: 3,
    });
    expectFace('pixels', 12);
    expect(windows.run('taskkill', ['/f', '/im', 'RIC Viewer.exe']).status).not.toBe(0);
  });

  it('goes on after its process has ended for lack of work, and after being unloaded', () => {
    expect(ask(face, ['--await', 'C:\\tools\\ended'], face, ['--unload', HANDLER_FILE], face)).toMatchObject({
      answers: ['96x24', 'appeared', '96x24', 'unloaded', '96x24'],
      starts: 3,
    });
  });
});
