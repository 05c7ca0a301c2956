import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { VERSION } from 'ric-core';
import { expect, it } from 'vitest';
import { SLOWLY, windowTitles } from '../support/desktop';
import { reportBytes, ROOT } from '../support/fixtures';
import { scratch, tool } from '../support/system';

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
});

it('says what to do when npm cannot build it, as in a global install from git', () => {
  const args = ['install', '--global', '--prefix', scratch(), gitUrl()];
  const { status, stderr } = spawnSync('npm', args, { cwd: scratch(), encoding: 'utf8' });
  expect(status).not.toBe(0);
  expect(stderr).toContain('Run "npm pack" on the same URL');
});
