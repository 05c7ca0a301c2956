import { join } from 'node:path';
import { app, shell } from 'electron';
import { LICENCES_FILE } from '../licences-file';

/** Opens the licences in the system's program for text, or tells where they are. */
export async function showLicences(tell: (message: string) => void): Promise<void> {
  const path = join(app.getAppPath().replace(/\.asar$/, '.asar.unpacked'), LICENCES_FILE);
  if (await shell.openPath(path)) tell(`No program could open the licences. They are in “${path}”.`);
}
