import { lstat } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileKindOf } from 'ric-core';
import { isRicName, messageOf, plural } from 'ric-core/internal';
import { MOST_FOUND_FILES, readImportedImage, searchFolder } from 'ric-core/node';
import { isFolder } from 'ric-core/node/internal';
import type { AppEvent, Contents, NamedBytes } from '../ipc/contract';
import { Archives } from './archives';
import { Catalogue } from './catalogue';
import { FolderWatcher, isWithin } from './folder-watcher';
import { readItem } from './items';

/** Files, folders and archives on disk, and files that came without a path. */
export interface OpenRequest {
  readonly paths: readonly string[];
  readonly files: readonly NamedBytes[];
  readonly title?: string;
}

interface SearchScope {
  /** The folder that was opened, from which the names of those below it are counted. */
  readonly root: string;
  readonly recursive: boolean;
}

/** The main process also routes the window's input, so it lists no more files than this in one turn. */
const FILES_PER_TURN = 2500;

/** What one "open" shows: it finds the files, serves their bytes and follows them as they change. */
export class Collection {
  readonly catalogue: Catalogue;
  readonly #send: (event: AppEvent) => void;
  readonly #archives: Archives;
  readonly #watcher = new FolderWatcher((paths) => this.#inTurn(() => this.#refresh(paths)));
  readonly #searchedFolders = new Map<string, SearchScope>();
  readonly #namedFiles = new Set<string>();
  /** For each imported image, the scripts to compile again when it changes. */
  readonly #importers = new Map<string, Set<number>>();
  #search = new AbortController();
  #loneFolder: string | undefined;
  #work: Promise<void> = Promise.resolve();
  #isClosed = false;

  constructor(send: (event: AppEvent) => void) {
    this.#send = (event) => this.#isClosed || send(event);
    this.catalogue = new Catalogue(this.#send);
    this.#archives = new Archives(this.catalogue);
  }

  open(request: OpenRequest): void {
    this.#inTurn(() => this.#list(request));
  }

  /** Lists the folder of a lone file. The window asks for this once it has shown the file itself. */
  findSiblings(): void {
    const folder = this.#loneFolder;
    this.#loneFolder = undefined;
    if (folder === undefined) return;
    this.#inTurn(async () => {
      // The file itself says what is wrong if its folder is missing or unreadable.
      await this.#listFolder(folder, { root: folder, recursive: false });
      this.#endSearch([]);
    });
  }

  cancelSearch(): void {
    this.#search.abort();
  }

  close(): void {
    this.#isClosed = true;
    this.#search.abort();
    this.#watcher.close();
    this.#archives.close();
  }

  async read(id: number): Promise<Contents> {
    const listed = this.catalogue.get(id);
    return listed ? readItem(listed.item, listed.name) : { problem: 'This file is no longer open.' };
  }

  readImport(id: number, name: string): Contents {
    const { item, name: scriptName = '' } = this.catalogue.get(id) ?? {};
    if (item?.from !== 'disk' || fileKindOf(scriptName) !== 'script') {
      return { problem: 'This script has no folder to import from.' };
    }
    try {
      return { bytes: readImportedImage(item.path, name) };
    } catch (error) {
      return { problem: messageOf(error) };
    } finally {
      this.#followImport(id, dirname(item.path), name);
    }
  }

  #followImport(script: number, folder: string, name: string): void {
    const path = join(folder, name.replaceAll('\\', '/'));
    if (!isWithin(folder, path)) return;
    this.#importers.set(path, (this.#importers.get(path) ?? new Set<number>()).add(script));
    this.#watch(dirname(path));
  }

  /** Listing and refreshing take turns, so that neither sees the other half done. */
  #inTurn(task: () => Promise<void>): void {
    this.#work = this.#work
      .then(task)
      .catch((error: unknown) => this.#send({ type: 'notice', message: messageOf(error) }));
  }

  #watch(folder: string): void {
    if (!this.#isClosed) this.#watcher.watch(folder);
  }

  async #list({ paths, files, title }: OpenRequest): Promise<void> {
    const only = paths.length === 1 && files.length === 0 ? paths[0] : undefined;
    if (only !== undefined && fileKindOf(only) !== 'archive' && !(await isFolder(only)))
      return this.#listLone(only);

    const names = [...paths.map(displayName), ...files.map(({ name }) => name)];
    this.#send({
      type: 'opened',
      title: title ?? (names.length === 1 ? names[0]! : plural(names.length, 'item')),
    });
    const problems: string[] = [];
    for (const path of paths) {
      if (this.#search.signal.aborted) break;
      if (await isFolder(path)) {
        problems.push(...(await this.#listFolder(path, { root: path, recursive: true })));
        continue;
      }
      this.#watch(dirname(path));
      if (fileKindOf(path) === 'archive') await this.#archives.list(path);
      else this.#addNamedFile(path);
    }
    for (const [index, { name, bytes }] of files.entries()) {
      if (fileKindOf(name) === 'archive') await this.#archives.listBytes(name, bytes);
      else this.catalogue.add(`\0${name}\0${index}`, { from: 'memory', bytes }, name, '');
    }
    this.#endSearch(problems);
  }

  async #listLone(path: string): Promise<void> {
    const title = displayName(dirname(path));
    const entry = this.catalogue.register(path, { from: 'disk', path }, basename(path), title);
    this.#namedFiles.add(path);
    this.#loneFolder = dirname(path);
    this.#watch(dirname(path));
    this.#send({ type: 'opened', title, lone: { entry, contents: await this.read(entry.id) } });
  }

  #addNamedFile(path: string): void {
    this.#namedFiles.add(path);
    this.catalogue.add(path, { from: 'disk', path }, basename(path), displayName(dirname(path)));
  }

  /** Returns a sentence for each folder that could not be read. */
  async #listFolder(start: string, scope: SearchScope): Promise<string[]> {
    const { signal } = this.#search;
    const problems: string[] = [];
    const beforeReading = (folder: string): void => this.#watch(folder);
    for await (const { folder, names, problem } of searchFolder(start, { ...scope, signal, beforeReading })) {
      if (problem) problems.push(`“${displayName(folder)}” cannot be read. ${problem}`);
      else this.#searchedFolders.set(folder, scope);
      for (let first = 0; first < names.length && !signal.aborted; first += FILES_PER_TURN) {
        if (first > 0) await nextTurn();
        this.#addFound(folder, scope, names.slice(first, first + FILES_PER_TURN));
      }
    }
    return problems;
  }

  #addFound(folder: string, { root }: SearchScope, names: readonly string[]): void {
    const shownFolder = join(displayName(root), relative(root, folder));
    const prefix = join(folder, '_').slice(0, -1);
    for (const name of names) {
      if (this.catalogue.size >= MOST_FOUND_FILES) return this.#search.abort('full');
      this.catalogue.add(prefix + name, { from: 'disk', path: prefix + name }, name, shownFolder);
    }
  }

  #endSearch([problem, ...more]: readonly string[]): void {
    this.catalogue.flush();
    this.#send({ type: 'search-ended' });
    const tell = (message: string): void => this.#send({ type: 'notice', message });
    if (problem)
      tell(
        more.length > 0 ? `${problem} The same goes for ${plural(more.length, 'other folder')}.` : problem,
      );
    if (this.#search.signal.reason === 'full' || this.catalogue.size > MOST_FOUND_FILES) {
      tell(
        `The search stopped after ${plural(MOST_FOUND_FILES, 'file')}. Open a smaller folder to see the rest.`,
      );
    }
    // Folders that appear later are searched too.
    if (!this.#isClosed) this.#search = new AbortController();
  }

  async #refresh(paths: readonly string[]): Promise<void> {
    const changed: number[] = [];
    const removed: number[] = [];
    for (const path of paths) {
      if (this.#isClosed) return;
      changed.push(...(this.#importers.get(path) ?? []));
      if (this.#archives.has(path)) {
        await this.#archives.list(path);
        continue;
      }
      const id = this.catalogue.idOf(path);
      const stats = await lstat(path).catch(() => undefined);
      const scope = this.#searchedFolders.get(dirname(path));
      if (id !== undefined) {
        (stats ? changed : removed).push(id);
      } else if (!stats) {
        if (this.#searchedFolders.has(path)) this.#forgetFolder(path);
      } else if (stats.isDirectory()) {
        if (scope?.recursive && !this.#searchedFolders.has(path)) await this.#listFolder(path, scope);
      } else if (this.#namedFiles.has(path)) {
        this.#addNamedFile(path);
      } else if (scope && isRicName(basename(path))) {
        this.#addFound(dirname(path), scope, [basename(path)]);
      }
    }
    this.catalogue.remove(removed);
    this.catalogue.change(changed);
  }

  #forgetFolder(folder: string): void {
    this.#watcher.forget(folder);
    for (const searched of this.#searchedFolders.keys())
      if (isWithin(folder, searched)) this.#searchedFolders.delete(searched);
    this.catalogue.remove(
      this.catalogue.idsWhere(({ path }) => path !== undefined && isWithin(folder, path)),
    );
  }
}

/** A drive or the root has no base name. */
function displayName(path: string): string {
  return basename(path) || path;
}
