import { hasCommand, run } from './runtime/processes.js';
import { obtainElectron } from './runtime/obtain-electron.js';
import { hasDisplay, installPackages } from './runtime/system-packages.js';

/** Runs a Node script that drives Electron, under Xvfb if there is no display. Returns its exit status. */
export async function runWithElectron(nodeArgs: readonly string[]): Promise<number> {
  const { executable } = await obtainElectron();
  const env = { ...process.env, RIC_ELECTRON_PATH: executable, ELECTRON_RUN_AS_NODE: undefined };
  if (hasDisplay()) return run(process.execPath, nodeArgs, { env });

  if (!hasCommand('xvfb-run') || !hasCommand('xauth')) installPackages(['xvfb', 'xauth']);
  const screen = '-screen 0 2560x1600x24';
  return run('xvfb-run', ['--auto-servernum', `--server-args=${screen}`, process.execPath, ...nodeArgs], {
    env,
  });
}
