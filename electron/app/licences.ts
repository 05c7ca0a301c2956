import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { app, shell } from 'electron';
import { LICENCES_FILE } from '../licences-file';

type Tell = (message: string) => void;

const CHROMIUM_FILE = 'LICENSES.chromium.html';

export function showLicences(tell: Tell): Promise<void> {
  return open(join(app.getAppPath().replace(/\.asar$/, '.asar.unpacked'), LICENCES_FILE), tell);
}

/** Electron brings them as a page of many megabytes. */
export function showChromiumLicences(tell: Tell): Promise<void> {
  const beside = dirname(process.execPath);
  // On macOS a package has it among its resources, and a plain Electron beside the whole of Electron.app.
  const paths = [beside, process.resourcesPath, join(beside, '../../..')].map((folder) =>
    join(folder, CHROMIUM_FILE),
  );
  return open(paths.find(existsSync) ?? paths[0]!, tell);
}

/** Opens a file in the system's program for it, or tells where it is. */
async function open(path: string, tell: Tell): Promise<void> {
  if (await shell.openPath(path)) tell(`No program could open the licences. They are in “${path}”.`);
}
