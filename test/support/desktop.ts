import { spawnSync } from 'node:child_process';
import { toolPath } from './system';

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
