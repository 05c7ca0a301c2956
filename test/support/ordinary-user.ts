import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { tool, toolPath } from './system';

export const USER = 'ric-install-test';
export const HOME = `/home/${USER}`;

/** A new account without root's rights, and a display of its own. */
export async function ordinaryUser() {
  tool('useradd', ['--create-home', USER]);
  const ids = { uid: Number(tool('id', ['-u', USER])), gid: Number(tool('id', ['-g', USER])) };
  const env = { PATH: '/usr/bin:/bin', HOME, LANG: 'C.UTF-8' };
  const xvfb = spawn(toolPath('Xvfb'), ['-displayfd', '1', '-screen', '0', '1600x1000x24'], {
    ...ids,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return {
    ids,
    env,
    display: { ...env, DISPLAY: `:${String(await once(xvfb.stdout, 'data')).trim()}` },
    remove() {
      xvfb.kill();
      spawnSync(toolPath('pkill'), ['-KILL', '-u', USER]);
      spawnSync('userdel', ['--force', '--remove', USER]);
    },
  };
}

export type OrdinaryUser = Awaited<ReturnType<typeof ordinaryUser>>;
