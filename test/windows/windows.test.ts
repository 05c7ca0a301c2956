import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { renderPicture, toRgba } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { coreAliases } from '../../build/core-aliases';
import { addWindowsExtras, INSTALLER_LINES } from '../../build/packaging/windows-extras';
import { bytesOf, report, reportBytes } from '../support/fixtures';
import { scratch, tool, writeTree } from '../support/system';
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

describe("the installer's own lines", { tags: ['mingw', 'makensis'] }, () => {
  const HOME = 'C:\\Program Files\\RIC Viewer';
  const ENVIRONMENT = 'HKLM\\SYSTEM\\CurrentControlSet\\Control\\Session Manager\\Environment';
  const path = () =>
    /REG_EXPAND_SZ\s+(.*)/.exec(windows.run('reg', ['query', ENVIRONMENT, '/v', 'Path']).stdout)![1];
  const install = () => expect(windows.wine('C:\\tools\\installer.exe', '/S')).toBe(0);
  const uninstall = () =>
    expect(
      windows.run(`${HOME}\\uninstall.exe`, ['/S', `_?=${HOME}`], {
        windowsVerbatimArguments: true,
        argv0: 'uninstall',
      }).status,
    ).toBe(0);
  const ask = (name: string, side = 256) =>
    windows.run('C:\\tools\\ask.exe', [name, String(side), 'C:\\tools\\pixels']).stdout;
  const leftovers = () => readdirSync(join(windows.tools, 'temp')).filter((name) => name.startsWith('ric'));
  let pathBefore: string;

  it('put ric on the PATH, once', () => {
    const files = join(windows.tools, 'files');
    mkdirSync(files);
    addWindowsExtras(files);
    const compile = (source: string, program: string) =>
      tool('mingw', [
        '-std=c++17',
        '-municode',
        '-static',
        '-s',
        '-o',
        program,
        join(import.meta.dirname, source),
        '-lole32',
        '-lshlwapi',
        '-lgdi32',
        '-luuid',
      ]);
    compile('stand-in-app.cpp', join(files, 'RIC Viewer.exe'));
    compile('ask-for-thumbnail.cpp', join(windows.tools, 'ask.exe'));
    writeFileSync(
      join(windows.tools, 'setup.nsi'),
      `Target amd64-unicode
      SetCompress off
      OutFile installer.exe
      InstallDir "${HOME}"
      !include "${INSTALLER_LINES}"
      Section
        SetOutPath $INSTDIR
        File /r files/*
        WriteUninstaller $INSTDIR\\uninstall.exe
        !insertmacro customInstall
      SectionEnd
      Section Uninstall
        !insertmacro customUnInstall
      SectionEnd`,
    );
    tool('makensis', ['-WX', 'setup.nsi'], windows.tools);

    pathBefore = path();
    install();
    install();
    expect(path()).toBe(`${pathBefore};${HOME}\\bin`);
    const typed = (line: string) =>
      windows.run('cmd', ['/c', `path ${HOME}\\bin& ${line}`], { windowsVerbatimArguments: true });
    expect(typed('ric convert "Мои [1]\\лицо 2.ric" -o typed.pbm').status).toBe(0);
    expect(existsSync(join(windows.stick, 'typed.pbm'))).toBe(true);
  });

  it('register a handler that draws the very pixels', () => {
    const picture = renderPicture(report('plain'));
    expect(ask('E:\\Мои [1]\\лицо 2.ric', 100)).toBe('96x24');
    expect(bytesOf(join(windows.tools, 'pixels')).join()).toBe(toRgba(picture, { scale: 12 }).data.join());
  });

  it('which fails cleanly on text, on a huge file and on a command that hangs', () => {
    writeFileSync(join(windows.stick, 'huge.bin'), new Uint8Array(4 * 2 ** 20 + 1));
    expect([ask('notes.txt'), ask('huge.bin')]).toEqual(['no thumbnail', 'no thumbnail']);
    writeFileSync(join(windows.tools, 'hang'), '');
    expect(ask('FACE.RIC')).toBe('no thumbnail');
    rmSync(join(windows.tools, 'hang'));
    expect(windows.run('taskkill', ['/f', '/im', 'RIC Viewer.exe']).status).not.toBe(0);
    expect(leftovers()).toEqual([]);
  });

  it('take both away again', () => {
    uninstall();
    expect([path(), ask('FACE.RIC')]).toEqual([pathBefore, 'no handler']);
    expect(windows.run('reg', ['query', 'HKCR\\CLSID\\{6F1C2B7E-93D4-4A58-B0C6-524943561E7A}']).status).toBe(
      1,
    );
    expect(existsSync(join(windows.drive, 'Program Files/RIC Viewer/ric-thumbnails.dll'))).toBe(false);
  });

  it.each([1010, 3000])('leave a PATH of %i characters whole', (length) => {
    const long = `${pathBefore};C:\\`.padEnd(length, 'x');
    windows.run('reg', ['add', ENVIRONMENT, '/v', 'Path', '/t', 'REG_EXPAND_SZ', '/d', long, '/f']);
    install();
    expect(path()).toBe(long);
  });
});
