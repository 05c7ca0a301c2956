import { hasCommand, isRoot, outputOf, runOrFail } from './processes.js';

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

/** Installs Debian packages if we are root and have apt. Otherwise throws, naming the command to run. */
export function installPackages(packages: readonly string[]): void {
  if (packages.length === 0) return;
  if (!hasCommand('apt-get')) {
    throw new Error(
      `Install your system's equivalents of these Debian packages, then try again: ${packages.join(' ')}`,
    );
  }
  if (!isRoot()) {
    const names = packages.map(currentName).join(' ');
    throw new Error(
      `Some system packages are missing. Install them with:\n  sudo apt-get update && sudo apt-get install -y ${names}`,
    );
  }
  console.error(`Installing missing system packages: ${packages.join(' ')}`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  runOrFail('apt-get', ['update', '-qq'], options);
  runOrFail(
    'apt-get',
    ['install', '-y', '-qq', '--no-install-recommends', ...packages.map(currentName)],
    options,
  );
}

/** Debian 13 and Ubuntu 24.04 renamed some libraries. */
function currentName(name: string): string {
  return outputOf('apt-cache', ['show', `${name}t64`]) ? `${name}t64` : name;
}
