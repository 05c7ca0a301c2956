import { existsSync, readFileSync, rmSync } from 'node:fs';
import { release } from 'node:os';
import { join } from 'node:path';
import { download } from './download.js';
import { cacheFolder, fillCache, unzip } from './electron-cache.js';
import { packageFile } from './processes.js';

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  linux: 'electron',
  win32: 'electron.exe',
  darwin: 'Electron.app/Contents/MacOS/Electron',
};
const DARWIN_OF_MACOS_13 = 22;

const fromPackage = <Value>(file: string): Value =>
  JSON.parse(readFileSync(packageFile('electron', file), 'utf8')) as Value;

export function officialVersion(): string {
  return fromPackage<{ version: string }>('package.json').version;
}

/** Throws where Electron has no build, rather than let its download fail as a missing file. */
export function requireSupportedSystem(platform: NodeJS.Platform, arch: string, kernel: string): void {
  const isOldMac = platform === 'darwin' && parseInt(kernel) < DARWIN_OF_MACOS_13;
  if (platform in EXECUTABLES && ['x64', 'arm64'].includes(arch) && !isOldMac) return;
  const system = isOldMac ? 'an older macOS' : `${platform} on ${arch}`;
  throw new Error(
    `The window needs 64-bit Windows or Linux, or macOS 13 or later, and this Node runs on ${system}. The "ric" command still works.`,
  );
}

/**
 * The official binary, downloaded if need be. Electron's own installer is not used: it writes into its
 * package's folder, which after a global install belongs to root, and it ignores proxies.
 */
export async function officialExecutable(): Promise<string> {
  const { platform, arch, env } = process;
  requireSupportedSystem(platform, arch, release());
  const version = officialVersion();
  const folder = join(cacheFolder(), `electron-${version}-${platform}-${arch}`);
  const executable = join(folder, EXECUTABLES[platform]!);
  if (existsSync(executable)) return executable;

  // A virus scanner or a disk cleaner may have taken part of it.
  rmSync(folder, { recursive: true, force: true });
  console.error(`Downloading Electron ${version} (once)…`);
  const { downloadArtifact } = await import('@electron/get');
  const trustsMirror = env.electron_use_remote_checksums || env.npm_config_electron_use_remote_checksums;
  await fillCache(folder, async (contents, scratch) => {
    const zip = await downloadArtifact({
      version,
      platform,
      arch,
      artifactName: 'electron',
      checksums: trustsMirror ? undefined : fromPackage('checksums.json'),
      cacheRoot: env.electron_config_cache,
      tempDirectory: scratch,
      downloader: { download },
    });
    await unzip(readFileSync(zip), contents);
  });
  return executable;
}
