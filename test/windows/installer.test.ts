import { copyFileSync, cpSync, existsSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { builderConfig } from '../../build/packaging/builder-config';
import { addWindowsExtras, HANDLER_FILE, INSTALLER_LINES } from '../../build/packaging/windows-extras';
import { ROOT } from '../../build/paths';
import { runOrFail } from '../../build/runtime/processes';
import { bytesOf, reportBytes } from '../support/fixtures';
import { TOOL_PATHS, writeTree } from '../support/system';
import { startWine } from './wine';

const MODES = {
  'one user': {
    flag: '/currentuser',
    home: 'C:\\Ученик\\RIC Viewer',
    root: 'HKCU',
    environment: 'HKCU\\Environment',
  },
  'all users': {
    flag: '/allusers',
    home: 'C:\\Program Files\\RIC Viewer',
    root: 'HKLM',
    environment: 'HKLM\\SYSTEM\\CurrentControlSet\\Control\\Session Manager\\Environment',
  },
};
type Mode = (typeof MODES)['one user'];
const CLASS = '{6F1C2B7E-93D4-4A58-B0C6-524943561E7A}';
const THUMBNAILS = '.ric\\ShellEx\\{E357FCCD-A995-4576-B01F-234630154E96}';
const [{ name: FILE_TYPE }] = builderConfig({} as any).fileAssociations as any;

let windows: ReturnType<typeof startWine>;

function compile(source: string, program: string) {
  const flags = '-std=c++17 -municode -static -s -lshlwapi'.split(' ');
  runOrFail(TOOL_PATHS.mingw, [join(import.meta.dirname, source), '-o', program, ...flags]);
}

function makeInstaller(name: string, lines: string) {
  const templates = join(ROOT, 'node_modules/app-builder-lib/templates/nsis');
  const defines = [
    `-DNAME=${name}`,
    `-DLINES=${lines}`,
    `-DTEMPLATES=${templates}`,
    `-DFILE_TYPE=${FILE_TYPE}`,
  ];
  const script = join(windows.tools, 'setup.nsi');
  copyFileSync(join(import.meta.dirname, 'setup.nsi'), script);
  runOrFail(TOOL_PATHS.makensis, ['-WX', '-V2', '-INPUTCHARSET', 'UTF8', ...defines, script]);
}

beforeAll(() => {
  windows = startWine();
  writeTree(windows.stick, { 'лицо 2.ric': reportBytes('plain') });
  const [files, oldFiles] = [join(windows.tools, 'new'), join(windows.tools, 'old')];
  addWindowsExtras(files);
  compile('stand-in-app.cpp', join(files, 'RIC Viewer.exe'));
  compile('in-console.cpp', join(windows.tools, 'in-console.exe'));
  makeInstaller('new', INSTALLER_LINES);
  cpSync(files, oldFiles, { recursive: true });
  renameSync(join(oldFiles, HANDLER_FILE), join(oldFiles, 'ric-thumbnails.dll'));
  makeInstaller('old', join(ROOT, 'test/fixtures/windows/installer-0.2.0.nsh'));
  cpSync(files, join(windows.stick, 'RIC Viewer (zip)'), { recursive: true });
});
afterAll(() => windows?.stop());

describe('the installer', { tags: ['mingw', 'makensis'] }, () => {
  const onDisk = (path: string) => join(windows.drive, path.slice(3).replaceAll('\\', '/'));
  const install = ({ flag }: Mode, name = 'new') =>
    expect(windows.wine(`C:\\tools\\${name}.exe`, '/S', flag)).toBe(0);
  const restart = () => expect(windows.wine('wineboot', '-r')).toBe(0);
  const setPath = ({ environment }: Mode, path: string) =>
    windows.wine('reg', 'add', environment, '/v', 'Path', '/t', 'REG_EXPAND_SZ', '/d', path, '/f');

  function uninstall({ flag, home }: Mode, ...flags: string[]) {
    copyFileSync(onDisk(`${home}\\uninstall.exe`), join(windows.tools, 'uninstall.exe'));
    const options = { windowsVerbatimArguments: true };
    expect(
      windows.run('C:\\tools\\uninstall.exe', ['/S', flag, ...flags, `_?=${home}`], options).status,
    ).toBe(0);
  }

  /** Through a file, because `reg query` prints in the console's code page. */
  function exported(key: string) {
    if (windows.wine('reg', 'export', key, 'C:\\tools\\key.reg', '/y') !== 0) return undefined;
    return Buffer.from(bytesOf(join(windows.tools, 'key.reg'))).toString('utf16le');
  }

  function read(key: string, name?: string) {
    const text = exported(key) ?? '';
    const value = new RegExp(`^${name ? `"${name}"` : '@'}=(.*)`, 'im').exec(
      text.replace(/\\\r\n */g, ''),
    )?.[1];
    if (!value?.startsWith('hex')) return value && JSON.parse(value);
    return Buffer.from(value.replace(/^.*:|,/g, ''), 'hex')
      .toString('utf16le')
      .slice(0, -1);
  }

  const extensionKey = (root: string) => `${root}\\Software\\Classes\\.ric`;
  const updaterFolder = () => onDisk(`C:\\users\\${userInfo().username}\\AppData\\Local\\ric-viewer-updater`);

  const stateOf = ({ root, environment }: Mode) => ({
    path: read(environment, 'Path'),
    extension: exported(extensionKey(root)),
    opens: read(`${root}\\Software\\Classes\\${FILE_TYPE}\\shell\\open\\command`),
    thumbnails: read(`${root}\\Software\\Classes\\${THUMBNAILS}`),
    handler: read(`${root}\\Software\\Classes\\CLSID\\${CLASS}\\InprocServer32`),
  });

  function expectInstalled(mode: Mode, pathBefore?: string) {
    const handler = `${mode.home}\\${HANDLER_FILE}`;
    expect(stateOf(mode)).toEqual({
      path: `${pathBefore ? `${pathBefore};` : ''}${mode.home}\\bin`,
      extension: expect.stringContaining(`@="${FILE_TYPE}"`),
      opens: `"${mode.home}\\RIC Viewer.exe" "%1"`,
      thumbnails: CLASS,
      handler,
    });
    expect(existsSync(onDisk(handler))).toBe(true);
    expect(existsSync(updaterFolder())).toBe(false);
  }

  it.each([
    ['one user', 'all users'],
    ['all users', 'one user'],
  ] as const)('installs, upgrades and removes for %s, with the handler loaded', (name, otherName) => {
    const [mode, other] = [MODES[name], MODES[otherName]];
    const [before, otherBefore] = [stateOf(mode), stateOf(other)];
    install(mode);
    install(mode);
    expectInstalled(mode, before.path);
    expect(stateOf(other)).toEqual(otherBefore);

    writeTree(updaterFolder(), { 'installer.exe': 'left by an earlier release' });
    uninstall(mode);
    expect(stateOf(mode)).toEqual(before);
    expect(existsSync(updaterFolder())).toBe(false);
    expect(existsSync(onDisk(mode.home))).toBe(false);

    install(mode);
    restart();
    expect(existsSync(onDisk(`${mode.home}\\${HANDLER_FILE}`))).toBe(true);
    uninstall(mode);
  });

  it.each([
    ['as the program that opens it', '', '/ve'],
    ['under Open with', '\\OpenWithProgids', '/v', 'Other.Picture'],
    ['with a value of its own', '', '/v', 'Content Type'],
  ])("leaves another program's claim on .ric %s", (_, subkey, ...value) => {
    const mode = MODES['one user'];
    const key = extensionKey(mode.root);
    const claim = () => windows.wine('reg', 'add', key + subkey, ...value, '/d', 'Other.Picture', '/f');
    claim();
    const theirs = exported(key);
    expect(theirs).toContain('Other.Picture');
    install(mode);
    claim();
    uninstall(mode);
    const left = exported(key);
    windows.wine('reg', 'delete', key, '/f');
    expect(left).toBe(theirs);
  });

  it("keeps .ric during an upgrade, and leaves no key of a user's copy that one for all users replaced", () => {
    const [user, all] = [MODES['one user'], MODES['all users']];
    install(user);
    uninstall(user, '--updated');
    expect(read(extensionKey(user.root))).toBe(FILE_TYPE);
    install(user);
    install(all);
    expect(read(extensionKey(all.root))).toBe(FILE_TYPE);
    uninstall(all);
    expect([user, all].map(({ root }) => exported(extensionKey(root)))).toEqual([undefined, undefined]);
  });

  it('upgrades 0.2.0, whose uninstaller has its loaded handler deleted at the next boot', () => {
    const mode = MODES['all users'];
    const path = read(mode.environment, 'Path');
    install(mode, 'old');
    expect(readdirSync(updaterFolder())).toEqual(['installer.exe']);
    install(mode);
    restart();
    expectInstalled(mode, path);
    expect(readdirSync(onDisk(mode.home))).not.toContain('ric-thumbnails.dll');
  });

  it("gives back a user's PATH as it was, and leaves one that is too long for it whole", () => {
    const mode = MODES['one user'];
    const usual = '%USERPROFILE%\\Apps;';
    setPath(mode, usual);
    install(mode);
    expect(read(mode.environment, 'Path')).toBe(`${usual};${mode.home}\\bin`);
    uninstall(mode);
    expect(read(mode.environment, 'Path')).toBe(usual);
    for (const long of [1010, 3000].map((length) => 'C:\\'.padEnd(length, 'x'))) {
      setPath(mode, long);
      install(mode);
      expect(read(mode.environment, 'Path')).toBe(long);
    }
  });
});

describe('ric.cmd, from a memory stick', { tags: ['mingw', 'makensis'] }, () => {
  beforeAll(() => {
    writeFileSync(join(windows.tools, 'as-electron.cjs'), "require('fs').writeSync(1, '\\r\\n');");
  });

  const SETTINGS = [
    'path E:\\RIC Viewer (zip)\\bin',
    'set NODE_OPTIONS=-r C:/tools/as-electron.cjs',
    'set NO_COLOR=1',
  ].join('& ');
  const options = { windowsVerbatimArguments: true, windowsHide: true };
  const piped = (line: string) => windows.run('cmd', ['/c', `${SETTINGS}& ${line}`], options);
  const linesOf = (text: string) => text.split('\n').map((line) => line.trimEnd());

  function typed(line: string) {
    const { status, stdout } = windows.run(
      'C:\\tools\\in-console.exe',
      [`cmd /c ${SETTINGS}& ${line}`],
      options,
    );
    const [codePage, ...screen] = linesOf(stdout);
    expect(codePage).toBe('437');
    return { status, screen };
  }

  it('prints readable text in a console, from its first line', () => {
    const { stdout } = windows.ric('show', 'лицо 2.ric');
    expect(stdout).toContain('▀');
    expect(typed('ric show "лицо 2.ric"')).toEqual({ status: 0, screen: linesOf(stdout) });
    expect(typed('ric check нет.ric')).toMatchObject({
      status: 1,
      screen: expect.arrayContaining([expect.stringContaining('нет.ric: There is no such file')]),
    });
  });

  it('keeps binary output off a console', () => {
    const { status, screen } = typed('ric convert "лицо 2.ric" --to png -o -');
    expect(screen.join('')).toContain('terminal');
    expect(status).toBe(2);
  });

  it('passes Ctrl+C on to a command that listens for it, and ends any other', () => {
    const press = "fs.writeFileSync('C:/tools/press', ''); setTimeout(() => console.log('unheard'), 30_000);";
    const listen = 'net.createServer(() => process.exit(5)).listen(process.env.RIC_STOP_PIPE);';
    const deafAsElectron = "process.on('SIGINT', () => {});";
    const pressed = (script: string) =>
      windows.run(
        'C:\\tools\\in-console.exe',
        ['C:\\tools\\new\\console-relay.exe', 'C:\\tools\\node.exe', '-e', deafAsElectron + script],
        { windowsHide: true },
      );
    expect(pressed(listen + press).status).toBe(5);
    expect(linesOf(pressed(press).stdout)).toEqual(['437', '']);
  });

  it('leaves redirected output as it is', () => {
    windows.ric('convert', 'лицо 2.ric', '-o', 'direct.png');
    expect(typed('ric convert "лицо 2.ric" --to png -o - > redirected.png').status).toBe(0);
    expect(bytesOf(join(windows.stick, 'redirected.png'))).toEqual(
      bytesOf(join(windows.stick, 'direct.png')),
    );
    expect(piped('ric info "лицо 2.ric" нет.ric')).toEqual(windows.ric('info', 'лицо 2.ric', 'нет.ric'));
  });
});
