import type { Dirent } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isArchiveName, isRicName } from '../io/file-names.js';
import { describeFileError } from './file-errors.js';
import { realPathOfAsync } from './real-path.js';

export const MOST_FOUND_FILES = 200_000;

export interface SearchOptions {
  /** Defaults to true. */
  readonly recursive?: boolean;
  readonly signal?: AbortSignal;
  /** Called with each folder just before it is read, so that a watcher misses no change. */
  readonly beforeReading?: (folder: string) => void;
}

export interface FolderListing {
  readonly folder: string;
  /** The RIC files directly in it. */
  readonly names: readonly string[];
  /** The archives directly in it. */
  readonly archives: readonly string[];
  /** Why it could not be read, if so. */
  readonly problem?: string;
}

/** Lists the RIC files of a folder and of those below it, nearest first. Links are followed, each folder once. */
export async function* searchFolder(
  root: string,
  { recursive = true, signal, beforeReading }: SearchOptions = {},
): AsyncGenerator<FolderListing> {
  const visited = new Set<string>();
  const folders = [root];
  // Linked folders come last, so that a folder with two names is listed under its real one.
  const linkedFolders: string[] = [];

  for (let next = 0, nextLinked = 0; !signal?.aborted;) {
    const folder = next < folders.length ? folders[next++] : linkedFolders[nextLinked++];
    if (folder === undefined) return;
    let children: Dirent[];
    try {
      const identity = await realPathOfAsync(folder);
      if (visited.has(identity)) continue;
      visited.add(identity);
      beforeReading?.(folder);
      children = await readdir(folder, { withFileTypes: true });
    } catch (error) {
      yield { folder, names: [], archives: [], problem: describeFileError(error) };
      continue;
    }

    const names: string[] = [];
    const archives: string[] = [];
    for (const child of children) {
      const isLinkedFolder = child.isSymbolicLink() && (await isFolder(join(folder, child.name)));
      if (child.isDirectory() || isLinkedFolder) {
        if (recursive) (isLinkedFolder ? linkedFolders : folders).push(join(folder, child.name));
      } else if (isRicName(child.name)) {
        names.push(child.name);
      } else if (isArchiveName(child.name)) {
        archives.push(child.name);
      }
    }
    yield { folder, names, archives };
  }
}

/** Follows links. False for anything that cannot be looked at. */
export function isFolder(path: string): Promise<boolean> {
  return stat(path).then(
    (stats) => stats.isDirectory(),
    () => false,
  );
}
