import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { VERSION } from 'ric-core';
import { expect, it, onTestFinished } from 'vitest';
import { electronPath } from '../support/app';
import { SLOWLY, windowTitles } from '../support/desktop';
import { reportBytes, ROOT } from '../support/fixtures';
import { mirrorOf } from '../support/mirror';
import { HOME, ordinaryUser } from '../support/ordinary-user';
import { scratch, tool } from '../support/system';
import { checkBrick } from './brick-window';

/** A new repository of the work tree, so that what is not yet committed is tested too. */
function gitUrl() {
  const repository = scratch();
  const git = (...args: string[]) =>
    tool('git', ['--git-dir', repository, '--work-tree', ROOT, ...args], ROOT);
  tool('git', ['init', '--bare', repository]);
  git('add', '--all');
  git('-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '--message', 'Test');
  return `git+${pathToFileURL(repository).href}`;
}

function tarball() {
  const folder = scratch();
  tool('npm', ['pack', '--pack-destination', folder], ROOT);
  return join(folder, readdirSync(folder)[0]);
}

it.each([
  ["npm pack's tarball", tarball],
  ['a git URL', gitUrl],
])('installs from %s', async (_, source) => {
  const folder = scratch({ 'package.json': '{}', 'a b.ric': reportBytes('plain') });
  tool('npm', ['install', '--prefer-offline', source()], folder);
  const command = (name: string) => join(folder, 'node_modules/.bin', name);

  const headless = { cwd: folder, env: { ...process.env, DISPLAY: '' }, encoding: 'utf8' } as const;
  expect(spawnSync(command('ric'), ['show', 'a b.ric'], headless).stdout).toBe('▀▀▀▀▄▄▄▄\n');
  expect(spawnSync(command('ric-viewer'), ['--version'], headless).stdout).toBe(`${VERSION}\n`);
  expect(spawnSync(command('ric-viewer'), ['--help'], headless).stdout).toContain('Usage: ric-viewer');

  const viewer = spawn(command('ric-viewer'), ['a b.ric'], {
    cwd: folder,
    env: { ...process.env, XDG_CONFIG_HOME: folder },
    stdio: 'ignore',
  });
  const ended = once(viewer, 'exit');
  try {
    await expect.poll(() => windowTitles(), SLOWLY).toEqual(['a b.ric – RIC Viewer']);
  } finally {
    viewer.kill();
    await ended;
  }
  if (source === tarball) await checkBrick(command('ric'), [command('ric-viewer')]);
});

/** The Electron that these tests run on, packed as a release. */
function electronZip() {
  const folder = dirname(electronPath());
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [name, readFileSync(join(folder, name))]);
  return zipSync(Object.fromEntries(files), { level: 0 });
}

it('starts for an ordinary user after a global install by root', async () => {
  const prefix = scratch({ 'a.ric': reportBytes('plain') });
  chmodSync(prefix, 0o755);
  tool('npm', ['install', '--global', '--prefer-offline', '--prefix', prefix, tarball()], prefix);
  // Root's Node may lie in root's home.
  copyFileSync(process.execPath, join(prefix, 'bin/node'));
  const [mirror, user] = [await mirrorOf(electronZip()), await ordinaryUser()];
  onTestFinished(user.remove);

  const env = {
    ...user.display,
    PATH: `${prefix}/bin:${user.env.PATH}`,
    ELECTRON_MIRROR: mirror.url,
    electron_use_remote_checksums: '1',
  };
  spawn('ric-viewer', ['a.ric'], { ...user.ids, cwd: prefix, env, stdio: 'ignore' });
  await expect.poll(() => windowTitles(user.display), SLOWLY).toEqual(['a.ric – RIC Viewer']);
  expect(readdirSync(join(HOME, '.cache/ric-viewer'))).toEqual([expect.stringMatching(/^electron-45\./)]);
});

it('says what to do when npm cannot build it, as in a global install from git', () => {
  const args = ['install', '--global', '--prefix', scratch(), gitUrl()];
  const { status, stderr } = spawnSync('npm', args, { cwd: scratch(), encoding: 'utf8' });
  expect(status).not.toBe(0);
  expect(stderr).toContain('Run "npm pack" on the same URL');
});
