import { spawnSync } from 'node:child_process';
import { startDisplay } from './desktop';
import { tool, toolPath } from './system';

export const USER = 'ric-install-test';
export const HOME = `/home/${USER}`;

/** A new account without root's rights, and a display of its own. */
export async function ordinaryUser() {
  tool('useradd', ['--create-home', USER]);
  const ids = { uid: Number(tool('id', ['-u', USER])), gid: Number(tool('id', ['-g', USER])) };
  const env = { PATH: '/usr/bin:/bin', HOME, LANG: 'C.UTF-8' };
  const display = await startDisplay('1600x1000x24', ids);
  return {
    ids,
    env,
    display: { ...env, DISPLAY: display.name },
    remove() {
      display.stop();
      spawnSync(toolPath('pkill'), ['-KILL', '-u', USER]);
      spawnSync('userdel', ['--force', '--remove', USER]);
    },
  };
}

export type OrdinaryUser = Awaited<ReturnType<typeof ordinaryUser>>;
