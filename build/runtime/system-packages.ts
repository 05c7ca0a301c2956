import { isRoot, outputOf, run } from './processes.js';

/** Debian's names for what Electron links against. The rest comes in with these. */
const ELECTRON_LIBRARIES: readonly string[] = ['libgtk-3-0', 'libnss3', 'libgbm1', 'libdrm2', 'libasound2'];

export function missingLibraries(executable: string): readonly string[] {
  return process.platform === 'linux' && outputOf('ldd', [executable])?.includes('not found')
    ? ELECTRON_LIBRARIES
    : [];
}

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

function hasApt(): boolean {
  return outputOf('apt-get', ['--version'])?.startsWith('apt ') ?? false;
}

/** Installs Debian packages if we are root and have apt. The caller looks again for what it needed. */
export function tryToInstall(packages: readonly string[]): void {
  if (packages.length === 0 || !isRoot() || !hasApt()) return;
  console.error(`Installing missing system packages: ${packages.join(' ')}`);
  const apt = (...args: string[]): boolean =>
    run('apt-get', ['-y', '-qq', '--no-install-recommends', ...args], {
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      stdio: ['ignore', 'ignore', 'inherit'],
    }) === 0;
  apt('update');
  const names = packages.map(currentName);
  // One package that this system lacks would hold back all the others.
  if (!apt('install', ...names) && names.length > 1) for (const name of names) apt('install', name);
}

/** What to tell someone who must install `packages` themselves. */
export function installAdvice(packages: readonly string[]): string {
  if (!hasApt()) return `Install your system's equivalents of these Debian packages: ${packages.join(' ')}`;
  const sudo = isRoot() ? '' : 'sudo ';
  const names = packages.map(currentName).join(' ');
  return `Install them with:\n  ${sudo}apt-get update && ${sudo}apt-get install -y ${names}`;
}

/** Installs what `missing` lists, or throws with the command that would. */
export function requirePackages(missing: () => readonly string[]): void {
  const wanted = missing();
  if (wanted.length === 0) return;
  tryToInstall(wanted);
  const lacking = missing();
  if (lacking.length > 0) throw new Error(`Some system packages are missing. ${installAdvice(lacking)}`);
}

/** Debian 13 and Ubuntu 24.04 renamed some libraries. */
function currentName(name: string): string {
  return name.startsWith('lib') && outputOf('apt-cache', ['show', `${name}t64`]) ? `${name}t64` : name;
}
