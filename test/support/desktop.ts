import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TOOL_PATHS, toolPath } from './system';

export async function startDisplay(screen: string, owner?: { uid: number; gid: number }) {
  const xvfb = spawn(TOOL_PATHS.Xvfb, ['-displayfd', '1', '-noreset', '-screen', '0', screen], {
    ...owner,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return { name: `:${String(await once(xvfb.stdout, 'data')).trim()}`, stop: () => void xvfb.kill() };
}

/** Openbox as it comes, without the user's settings. It manages the display's windows once this returns. */
export async function startWindowManager(display: string) {
  const home = mkdtempSync(join(tmpdir(), 'ric-openbox-'));
  const openbox = spawn(TOOL_PATHS.openbox, ['--sm-disable', '--startup', 'echo ready'], {
    env: { PATH: process.env.PATH, HOME: home, DISPLAY: display },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(openbox, 'exit').finally(() => rmSync(home, { recursive: true, force: true }));
  const isReady = await Promise.race([
    once(openbox.stdout, 'data').then(() => true),
    ended.then(() => false),
  ]);
  if (!isReady) throw new Error(`Openbox could not start on the display ${display}.`);
  return {
    async stop() {
      openbox.kill('SIGKILL');
      await ended;
    },
  };
}

/** The titles of our windows on the X display, as another program sees them. */
export function windowTitles(env: NodeJS.ProcessEnv = process.env) {
  const xdotool = (...args: string[]) =>
    spawnSync(toolPath('xdotool'), args, {
      env: { ...env, LC_ALL: 'C.UTF-8' },
      encoding: 'utf8',
    }).stdout.trim();
  const ids = xdotool('search', '--onlyvisible', '--name', 'RIC Viewer').split('\n').filter(Boolean);
  return ids.map((id) => xdotool('getwindowname', id));
}

export const SLOWLY = { timeout: 60_000, interval: 250 };
