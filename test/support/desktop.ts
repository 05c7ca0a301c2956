import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { TOOL_PATHS, toolPath } from './system';

export async function startDisplay(screen: string, owner?: { uid: number; gid: number }) {
  const xvfb = spawn(TOOL_PATHS.Xvfb, ['-displayfd', '1', '-noreset', '-screen', '0', screen], {
    ...owner,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return { name: `:${String(await once(xvfb.stdout, 'data')).trim()}`, stop: () => void xvfb.kill() };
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
