import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { TOOLS, type Tool, type ToolName } from './catalogue.js';

const TRIAL_TIMEOUT_MS = 20_000;

/** Kept for the whole run. What is missing is looked for again, since it may have been installed. */
const found = new Map<string, string>();

/** The first program on the PATH that really is this tool. Another of the same name may stand before it. */
export function findTool(name: ToolName, searchPath: string = process.env.PATH ?? ''): string | undefined {
  if (!existsHere(name)) return undefined;
  const key = `${name}\0${searchPath}`;
  const folders = searchPath.split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const path =
    found.get(key) ??
    TOOLS[name].commands
      .flatMap((command) => folders.map((folder) => resolve(folder, command + suffix)))
      .find((candidate) => existsSync(candidate) && passesTrial(TOOLS[name], candidate));
  if (path) found.set(key, path);
  return path;
}

/** Whether this kind of system has the tool at all. */
export function existsHere(name: ToolName): boolean {
  return TOOLS[name].platforms?.includes(process.platform) ?? true;
}

/** The Debian packages of those tools that this machine lacks. */
export function missingPackages(names: readonly ToolName[]): string[] {
  const missing = names.filter((name) => existsHere(name) && !findTool(name));
  return [...new Set(missing.flatMap((name) => TOOLS[name].packages))];
}

function passesTrial({ works }: Tool, program: string): boolean {
  const folder = mkdtempSync(join(tmpdir(), 'ric-trial-'));
  const run = (...args: string[]): string => {
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd: folder,
      env: { ...process.env, LC_ALL: 'C' },
      encoding: 'latin1',
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: TRIAL_TIMEOUT_MS,
      killSignal: 'SIGKILL',
    });
    return status === 0 ? stdout + stderr : '';
  };
  try {
    return works({ run, folder });
  } catch {
    // It did not make the file that the trial looks at.
    return false;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
