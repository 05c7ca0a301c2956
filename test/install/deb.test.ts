import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { renderPicture, toRgba, VERSION } from 'ric-core';
import { decodeImage } from 'ric-core/convert';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { SLOWLY, windowTitles } from '../support/desktop';
import { bytesOf, INPUTS, report, reportBytes, ROOT } from '../support/fixtures';
import { HOME, ordinaryUser, USER, type OrdinaryUser } from '../support/ordinary-user';
import { tool, toolPath, writeTree } from '../support/system';
import { checkBrick } from './brick-window';

const APP_HOME = '/usr/lib/ric-viewer';
const PICTURE = join(HOME, 'a b#ü.RIC');

let user: OrdinaryUser;

/** Runs a command as the ordinary user, with no display. */
const asUser = ([command, ...args]: string[], input?: Uint8Array) =>
  spawnSync(toolPath(command), args, {
    ...user.ids,
    env: user.env,
    cwd: HOME,
    input,
    encoding: 'utf8',
    timeout: 60_000,
  });
const apt = (...args: string[]) =>
  tool('env', ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-y', '-qq', ...args]);

beforeAll(async () => {
  const release = join(ROOT, 'release');
  apt(
    'install',
    '--no-install-recommends',
    '--reinstall',
    join(
      release,
      readdirSync(release).find((name) => name.endsWith('.deb'))!,
    ),
  );
  user = await ordinaryUser();
  writeTree(HOME, {
    'a b#ü.RIC': reportBytes('desc-mismatch'),
    'second.ric': reportBytes('font'),
    'text.ric': 'not a picture\n',
  });
});

afterAll(() => {
  user?.remove();
  spawnSync('dpkg', ['--purge', 'ric-viewer']);
});

it('is small and hardened', async () => {
  expect(readdirSync(`${APP_HOME}/resources`)).toEqual(['app.asar', 'app.asar.unpacked']);
  expect(statSync(`${APP_HOME}/resources/app.asar`).size).toBeLessThan(22_000_000);
  expect(readdirSync(`${APP_HOME}/locales`).every((name) => name.startsWith('en-'))).toBe(true);
  const fuses: any = await getCurrentFuseWire(`${APP_HOME}/ric-viewer`);
  const {
    RunAsNode,
    EnableNodeOptionsEnvironmentVariable,
    EnableNodeCliInspectArguments,
    OnlyLoadAppFromAsar,
  } = FuseV1Options;
  expect(
    [RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments, OnlyLoadAppFromAsar]
      .map((fuse) => String.fromCharCode(fuses[fuse]))
      .join(''),
  ).toBe('0001');
});

it('has a valid desktop entry and AppStream metadata', () => {
  expect(asUser(['desktop-file-validate', '/usr/share/applications/ric-viewer.desktop'])).toMatchObject({
    status: 0,
    stdout: '',
  });
  const { stdout } = asUser([
    'appstreamcli',
    'validate',
    '--no-net',
    '/usr/share/metainfo/app.ric_viewer.RicViewer.metainfo.xml',
  ]);
  // The project has no web address to give.
  expect(
    stdout.split('\n').filter((line) => /^[EW]:/.test(line) && !line.includes('url-homepage-missing')),
  ).toEqual([]);
  expect(stdout).toContain('Validation');
});

it('runs both commands without a display', () => {
  expect(asUser(['ric-viewer', '--version'])).toMatchObject({ status: 0, stdout: `${VERSION}\n` });
  expect(asUser(['ric-viewer', '--help']).stdout).toContain('Usage: ric-viewer');
  expect(asUser(['ric', '--version'])).toMatchObject({ status: 0, stdout: `${VERSION}\n`, stderr: '' });
  expect(asUser(['ric', 'show', '-'], reportBytes('plain'))).toMatchObject({
    status: 0,
    stdout: '▀▀▀▀▄▄▄▄\n',
    stderr: '',
  });
  expect(asUser(['ric', 'convert', PICTURE, '-o', '-', '--to', 'rs', '--at', '-1,-1']).stdout).toContain(
    'line(0, 0, 0, 99, 63);',
  );
  expect([asUser(['ric', 'check', 'text.ric']).status, asUser(['ric', 'paint']).status]).toEqual([1, 2]);
});

it('knows the file type', () => {
  // Outside a known desktop, xdg-mime does not consult the MIME database.
  expect(asUser(['env', 'XDG_CURRENT_DESKTOP=GNOME', 'xdg-mime', 'query', 'filetype', PICTURE]).stdout).toBe(
    'image/x-nxt-ric\n',
  );
  expect(asUser(['xdg-mime', 'query', 'default', 'image/x-nxt-ric']).stdout).toBe('ric-viewer.desktop\n');
});

it('opens a file from the desktop, sandboxed, and a second one in the same window', async () => {
  const open = (path: string) =>
    spawn(toolPath('gio'), ['open', path], { ...user.ids, env: user.display, cwd: '/', stdio: 'ignore' });
  open(PICTURE);
  await expect.poll(() => windowTitles(user.display), SLOWLY).toEqual(['a b#ü.RIC – RIC Viewer']);
  open(join(HOME, 'second.ric'));
  await expect.poll(() => windowTitles(user.display), SLOWLY).toEqual(['second.ric – RIC Viewer']);

  const [renderer] = String(tool('pgrep', ['-u', USER, '-f', 'type=renderer'])).split('\n');
  expect(readFileSync(`/proc/${renderer}/status`, 'utf8')).toMatch(/^NSpid:\s+\d+\s+\d+[^]*^Seccomp:\s+2/m);
});

it('talks to a brick, and installs the rule that allows it', async () => {
  await checkBrick('/usr/bin/ric', ['/usr/bin/ric-viewer', '--no-sandbox']);
  expect(readFileSync('/usr/lib/udev/rules.d/70-ric-viewer.rules', 'utf8')).toMatch(
    /"0694".*"0002".*uaccess/,
  );
});

it('has its image engine', () => {
  const webp = bytesOf(join(INPUTS, 'other-image-formats/a.webp'));
  expect(asUser(['ric', 'info', '-'], webp).stdout).toContain('24×12 pixels');
});

it('draws SVG', () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="4"><path d="M0 0h3v4H0z"/></svg>';
  expect(asUser(['ric', 'show', '-'], Buffer.from(svg)).stdout).toMatch(/^███ *\n███ *\n$/);
});

it('makes a font of outlines', () => {
  const font = join(ROOT, 'test/fixtures/making/font-to-convert/a.ttf');
  writeTree(HOME, { 'a.ttf': bytesOf(font) });
  expect(asUser(['ric', 'font', 'a.ttf', '--size', '12', '-o', 'made.ric']).status).toBe(0);
  expect(asUser(['ric', 'info', 'made.ric']).stdout).toMatch(/font/i);
});

it('holds every licence, for About and among its documents', () => {
  const licences = readFileSync(`${APP_HOME}/resources/app.asar.unpacked/licences.txt`, 'utf8');
  expect(licences).toContain('GNU LESSER GENERAL PUBLIC LICENSE');
  expect(existsSync(`${APP_HOME}/LICENSES.chromium.html`)).toBe(true);
  // A slim system is set to leave documents out, so the package's list is asked.
  expect(String(tool('dpkg', ['-L', 'ric-viewer']))).toContain('/usr/share/doc/ric-viewer/licences.txt');
});

function thumbnail(input: string, size: number) {
  const output = join(HOME, `thumbnail-${size}.png`);
  const line = /^Exec=(.*)$/m.exec(
    readFileSync('/usr/share/thumbnailers/ric-viewer.thumbnailer', 'utf8'),
  )![1];
  const fields: Record<string, string> = { '%s': String(size), '%i': input, '%o': output };
  const { status, stderr } = asUser(line.split(' ').map((word) => fields[word] ?? word));
  return { status, stderr, output };
}

it.each([
  [128, 1],
  [256, 2],
])('makes a thumbnail of %i pixels', (size, scale) => {
  const { status, output } = thumbnail(PICTURE, size);
  expect(status).toBe(0);
  expect(decodeImage(bytesOf(output))).toEqual(toRgba(renderPicture(report('desc-mismatch')), { scale }));
});

it('makes no thumbnail of a text file', () => {
  const { status, stderr, output } = thumbnail(join(HOME, 'text.ric'), 64);
  expect([status, existsSync(output)]).toEqual([1, false]);
  expect(stderr).toMatch(/^ric: .*This is a text file.*\n$/);
});

it('leaves nothing behind when it is removed', () => {
  const files = String(tool('dpkg', ['-L', 'ric-viewer']))
    .split('\n')
    .filter((path) => /ric/i.test(path));
  expect(files.length).toBeGreaterThan(20);
  apt('remove', 'ric-viewer');
  expect(files.filter(existsSync)).toEqual([]);
  expect(
    asUser([
      'grep',
      '-rl',
      'nxt-ric',
      '/usr/share/mime',
      '/usr/share/applications',
      '/usr/share/thumbnailers',
    ]).stdout,
  ).toBe('');
});
