import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { APP_FOLDER } from '../support/app';
import { TOOL_PATHS } from '../support/system';

/** A Windows of its own, with Node and the app in C:\tools, and a drive E: for a memory stick. */
export function startWine(patienceMs = 240_000) {
  const root = mkdtempSync(join(tmpdir(), 'ric-wine-'));
  const [prefix, stick] = [join(root, 'prefix'), join(root, 'stick')];
  const env = {
    PATH: process.env.PATH,
    HOME: root,
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    LANG: 'C.UTF-8',
  };
  const wine = (...args: string[]) =>
    spawnSync(TOOL_PATHS.wine, args, { env, stdio: 'ignore', timeout: patienceMs }).status;
  // Left to itself the server stops three seconds after each program, and one that starts just then is lost.
  mkdirSync(prefix);
  spawnSync(TOOL_PATHS.wineserver, ['--persistent=120'], { env, stdio: 'ignore' });
  wine('wineboot', '-i');
  wine('winecfg', '-v', 'win10');
  mkdirSync(stick);
  symlinkSync(stick, join(prefix, 'dosdevices/e:'));
  const drive = join(prefix, 'drive_c');
  const tools = join(drive, 'tools');
  cpSync(APP_FOLDER, join(tools, 'app'), { recursive: true });
  mkdirSync(join(tools, 'temp'));
  copyFileSync(process.env.RIC_WINDOWS_NODE!, join(tools, 'node.exe'));
  copyFileSync(join(import.meta.dirname, 'capture.cjs'), join(tools, 'capture.cjs'));

  const run = (
    command: string,
    args: string[],
    options: object = {},
  ): { status: number; stdout: string; stderr: string } => {
    writeFileSync(
      join(tools, 'job.json'),
      JSON.stringify({ command, args, options: { cwd: 'E:\\', ...options } }),
    );
    const status = wine('C:\\tools\\node.exe', 'C:\\tools\\capture.cjs', 'C:\\tools\\job.json');
    if (status !== 0) throw new Error(`Wine did not run ${command} to its end (status ${status}).`);
    return JSON.parse(readFileSync(join(tools, 'job.json'), 'utf8'));
  };
  return {
    drive,
    tools,
    stick,
    wine,
    run,
    ric: (...args: string[]) => run('C:\\tools\\node.exe', ['C:\\tools\\app\\ric.cjs', ...args]),
    stop() {
      spawnSync(TOOL_PATHS.wineserver, ['-k'], { env });
      rmSync(root, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
