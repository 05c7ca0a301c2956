import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { informationFor } from '../../electron/app/arguments.js';
import { obtainElectron } from './obtain-electron.js';
import { isRoot } from './processes.js';
import { hasDisplay, missingLibraries, requirePackages } from './system-packages.js';

/** Answers `--help` and `--version`, which need neither Electron nor a display. Returns whether it did. */
export function answeredDirectly(args: readonly string[]): boolean {
  const information = informationFor(args);
  if (information) console.log(information);
  return information !== undefined;
}

export function requireDisplay(): void {
  if (hasDisplay()) return;
  throw new Error(
    'RIC Viewer needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set; without one, use the "ric" command.',
  );
}

/** Chromium refuses to run as root with its sandbox on. */
export function rootSwitches(): string[] {
  return isRoot() ? ['--no-sandbox'] : [];
}

export async function spawnApp(
  appFolder: string,
  args: readonly string[],
  cwd?: string,
): Promise<ChildProcess> {
  const { executable } = await obtainElectron();
  requirePackages(() => missingLibraries(executable));
  requireSandbox(executable);
  // Editors built on Electron leave this set in their terminals, and it would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  return spawn(executable, [...rootSwitches(), appFolder, ...args], { stdio: 'inherit', cwd, env });
}

/** Waits for the app to end, passing on requests to stop, and returns its exit status. */
export async function exitStatusOf(app: ChildProcess): Promise<number> {
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill(signal));
  const [status] = (await once(app, 'exit')) as [number | null];
  return status ?? 1;
}

/** Ubuntu 24.04 denies Chromium the user namespaces for its sandbox, leaving only its set-uid helper. */
function requireSandbox(executable: string): void {
  const restriction = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns';
  if (isRoot() || !existsSync(restriction) || readFileSync(restriction, 'utf8').trim() !== '1') return;
  const helper = join(dirname(executable), 'chrome-sandbox');
  if (statSync(helper).mode & 0o4000) return;
  throw new Error(
    `This system needs Chromium's sandbox helper to be set up once:\n  sudo chown root '${helper}' && sudo chmod 4755 '${helper}'`,
  );
}
