import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runOrFail } from './processes.js';

/** Fetches a package into an empty folder without running anything of it, and returns where its files are. */
export function unpackFromRegistry(name: string, sha512: string, folder: string): string {
  runOrFail('npm', ['pack', name, '--loglevel=error'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const tarball = join(folder, readdirSync(folder)[0]!);
  if (createHash('sha512').update(readFileSync(tarball)).digest('base64') !== sha512)
    throw new Error(`${name} does not have the expected checksum, so it is not used.`);
  runOrFail('tar', ['-xzf', tarball], { cwd: folder });
  return join(folder, 'package');
}
