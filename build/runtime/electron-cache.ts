import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, sep } from 'node:path';

const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/** The user's own, since whoever installed the package may be another user. */
export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), usual), 'ric-viewer');
}

/** Makes `folder` appear whole or not at all. `fill` writes `contents`, and may use `scratch` meanwhile. */
export async function fillCache(
  folder: string,
  fill: (contents: string, scratch: string) => Promise<void> | void,
): Promise<void> {
  mkdirSync(dirname(folder), { recursive: true });
  const scratch = mkdtempSync(join(dirname(folder), 'download-'));
  try {
    const contents = join(scratch, 'contents');
    await fill(contents, scratch);
    // Another run may have been quicker.
    if (!existsSync(folder)) renameSync(contents, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Unpacks programs and links as such. `rename` gives each file its new name, or none to leave it out. */
export async function unzip(
  zip: Uint8Array,
  folder: string,
  rename: (name: string) => string | undefined = (name) => name,
): Promise<void> {
  const { Uint8ArrayReader, ZipReader } = await import('@zip.js/zip.js/lib/zip-core.js');
  const links: [target: string, path: string][] = [];
  for (const entry of await new ZipReader(new Uint8ArrayReader(zip), { useWebWorkers: false }).getEntries()) {
    const name = rename(entry.filename);
    if (entry.directory || name === undefined) continue;
    const path = join(folder, name);
    if (!path.startsWith(folder + sep)) throw new Error(`The archive has a file outside itself: ${name}`);

    const bytes = Buffer.from(await entry.arrayBuffer());
    const mode = entry.externalFileAttributes >>> 16;
    const runs = (mode & 0o100) !== 0 || bytes.toString('latin1', 1, 4) === 'ELF';
    mkdirSync(dirname(path), { recursive: true });
    if ((mode & FILE_TYPE) === SYMBOLIC_LINK) links.push([bytes.toString(), path]);
    else writeFileSync(path, bytes, { mode: runs ? 0o755 : 0o644 });
  }
  // Last, so that no file is written through one.
  for (const [target, path] of links) symlinkSync(target, path);
}
