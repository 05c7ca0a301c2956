import { lstat } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileKindOf } from 'ric-core';
import { isArchiveName, isRicName, plural } from 'ric-core/internal';
import { MOST_FOUND_FILES, searchFolder } from 'ric-core/node';
import { isFolder } from 'ric-core/node/internal';
import type { Entry, NamedBytes } from '../ipc/contract';
import type { FilesById } from './files-by-id';
import { Containers } from './containers';
import { isWithin, type FolderWatcher } from './folder-watcher';

interface SearchScope {
  /** The folder that was opened, from which the names of those below it are counted. */
  readonly root: string;
  readonly recursive: boolean;
}

/** What a second look at the disk found. New files are in the filesById already. */
export interface Changes {
  readonly changed: number[];
  missing: number[];
}

/** The main process also routes the window's input, so it lists no more files than this in one turn. */
const FILES_PER_TURN = 2500;

/** Finds files on disk and in archives for a filesById, and has their folders watched. */
export class Listing {
  readonly #containers: Containers;
  readonly #searchedFolders = new Map<string, SearchScope>();
  readonly #namedFiles = new Set<string>();
  /** For each folder that was opened, whether with those below it. */
  readonly #openedFolders = new Map<string, boolean>();
  #search = new AbortController();
  #problems: string[] = [];
  #isClosed = false;

  constructor(
    private readonly filesById: FilesById,
    private readonly watcher: FolderWatcher,
  ) {
    this.#containers = new Containers(filesById);
  }

  /** Lists a file without telling the window, nor looking at its folder. */
  registerLone(path: string): Entry {
    this.#namedFiles.add(path);
    this.watcher.watch(dirname(path));
    return this.filesById.register(path, { from: 'disk', path }, basename(path), displayName(dirname(path)));
  }

  async addPath(path: string): Promise<void> {
    if (this.#search.signal.aborted) return;
    if (await isFolder(path)) return this.addFolder(path, true);
    await this.watcher.watchPresence(dirname(path));
    await this.addFile(path);
  }

  async addFile(path: string): Promise<void> {
    this.#namedFiles.add(path);
    this.watcher.watch(dirname(path));
    if (isContainer(path)) await this.#containers.list(path);
    else this.filesById.add(path, { from: 'disk', path }, basename(path), this.folderNameOf(path));
  }

  /** Returns quietly if the folder is not there: a lone file reports that when it is read. */
  async addFolder(root: string, recursive: boolean): Promise<void> {
    this.#openedFolders.set(root, recursive);
    if (await this.watcher.watchPresence(root)) await this.#searchFolder(root, { root, recursive });
  }

  async addBytes({ name, bytes }: NamedBytes, index: number): Promise<void> {
    if (isContainer(name)) await this.#containers.listBytes(name, bytes);
    else this.filesById.add(`\0${name}\0${index}`, { from: 'memory', bytes }, name, '');
  }

  /** A file that was named goes on being followed under its new name. */
  noteRename(from: string, to: string): void {
    if (this.#namedFiles.delete(from) || !isRicName(basename(to))) this.#namedFiles.add(to);
  }

  /** How the gallery names the folder of this file. */
  folderNameOf(path: string): string {
    const folder = dirname(path);
    const root = this.#searchedFolders.get(folder)?.root ?? folder;
    return join(displayName(root), relative(root, folder));
  }

  cancel(): void {
    this.#search.abort();
  }

  close(): void {
    this.#isClosed = true;
    this.#search.abort();
  }

  /** Returns what the user should be told of the search. Folders that appear later are searched too. */
  endSearch(): string[] {
    const [problem, ...more] = this.#problems.splice(0);
    const isFull = this.#search.signal.reason === 'full' || this.filesById.size > MOST_FOUND_FILES;
    if (!this.#isClosed) this.#search = new AbortController();
    const others = more.length > 0 ? ` The same goes for ${plural(more.length, 'other folder')}.` : '';
    const full = `The search stopped after ${plural(MOST_FOUND_FILES, 'file')}. Open a smaller folder to see the rest.`;
    return [
      ...(problem ? [problem + others] : []),
      ...(isFull ? [full] : []),
      ...this.#containers.endSearch(),
    ];
  }

  /** Looks again at the paths that a watcher named. */
  async refresh(paths: readonly string[]): Promise<Changes> {
    const changes: Changes = { changed: [], missing: [] };
    for (const path of paths) {
      if (this.#isClosed) break;
      const id = this.filesById.idOf(path);
      const stats = await lstat(path).catch(() => undefined);
      const scope = this.#searchedFolders.get(dirname(path));
      if (this.#containers.has(path) && (stats || id === undefined)) {
        await this.#containers.list(path);
      } else if (id !== undefined) {
        (stats ? changes.changed : changes.missing).push(id);
      } else if (!stats) {
        if (this.#searchedFolders.has(path))
          changes.missing = changes.missing.concat(this.#forgetFolder(path));
      } else if (stats.isDirectory()) {
        if (scope?.recursive && !this.#searchedFolders.has(path)) await this.#searchFolder(path, scope);
      } else if (this.#namedFiles.has(path)) {
        await this.addFile(path);
      } else if (scope && isRicName(basename(path))) {
        this.#addFound(dirname(path), scope, [basename(path)]);
      } else if (scope?.recursive && isArchiveName(basename(path))) {
        await this.#addArchive(path);
      }
    }
    return changes;
  }

  /** Looks again at everything. Also returns the name of a folder that was opened and is not there. */
  async rescan(): Promise<Changes & { gone?: string }> {
    const before = this.filesById.idsWhere(({ path }) => path !== undefined);
    this.watcher.forget();
    this.#searchedFolders.clear();
    let gone: string | undefined;
    const seen = await this.filesById.noting(async () => {
      for (const [root, recursive] of this.#openedFolders) await this.addFolder(root, recursive);
      for (const root of new Set([...this.#openedFolders.keys(), ...[...this.#namedFiles].map(dirname)])) {
        if (await this.watcher.watchPresence(root)) this.watcher.watch(root);
        else gone ??= displayName(root);
      }
      for (const path of this.#namedFiles)
        if (await lstat(path).catch(() => undefined)) await this.addFile(path);
    });
    // A search that was stopped has not seen all that is there.
    const isThere = (id: number): boolean => seen.has(id) || this.#search.signal.aborted;
    return { changed: before.filter(isThere), missing: before.filter((id) => !isThere(id)), gone };
  }

  async #searchFolder(start: string, scope: SearchScope): Promise<void> {
    const { signal } = this.#search;
    const beforeReading = (folder: string): void => this.watcher.watch(folder, scope.recursive);
    for await (const { folder, names, archives, problem } of searchFolder(start, {
      ...scope,
      signal,
      beforeReading,
    })) {
      if (!problem) this.#searchedFolders.set(folder, scope);
      else if (scope.recursive) this.#problems.push(`“${displayName(folder)}” cannot be read. ${problem}`);
      for (let first = 0; first < names.length && !signal.aborted; first += FILES_PER_TURN) {
        if (first > 0) await nextTurn();
        this.#addFound(folder, scope, names.slice(first, first + FILES_PER_TURN));
      }
      for (const name of archives)
        if (scope.recursive && !signal.aborted) await this.#addArchive(join(folder, name));
    }
  }

  #addArchive(path: string): Promise<void> {
    return this.#containers.list(path, this.folderNameOf(path));
  }

  #addFound(folder: string, { root }: SearchScope, names: readonly string[]): void {
    const shownFolder = join(displayName(root), relative(root, folder));
    const prefix = join(folder, '_').slice(0, -1);
    for (const name of names) {
      const path = prefix + name;
      if (this.filesById.size >= MOST_FOUND_FILES && this.filesById.idOf(path) === undefined)
        return this.#search.abort('full');
      this.filesById.add(path, { from: 'disk', path }, name, shownFolder);
    }
  }

  /** Returns the ids of the files that were in it. */
  #forgetFolder(folder: string): number[] {
    this.watcher.forget(folder);
    for (const searched of this.#searchedFolders.keys())
      if (isWithin(folder, searched)) this.#searchedFolders.delete(searched);
    return this.filesById.idsWhere(({ path }) => path !== undefined && isWithin(folder, path));
  }
}

export function isContainer(name: string): boolean {
  return ['archive', 'array'].includes(fileKindOf(name));
}

/** A drive or the root has no base name. */
export function displayName(path: string): string {
  return basename(path) || path;
}
