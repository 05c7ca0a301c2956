import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { byNumbers, fileKindOf } from '../io/file-names.js';

/** The paths of the images directly in a folder, in the order of their numbers. None if it cannot be read. */
export async function imagesInFolder(folder: string): Promise<string[]> {
  const children = await readdir(folder, { withFileTypes: true }).catch(() => []);
  return children
    .filter((child) => !child.isDirectory() && !child.name.startsWith('.'))
    .map(({ name }) => name)
    .filter((name) => fileKindOf(name) === 'image')
    .sort(byNumbers)
    .map((name) => join(folder, name));
}
