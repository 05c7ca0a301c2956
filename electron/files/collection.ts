import { basename, dirname, join } from 'node:path';
import { messageOf, plural, TaskQueue } from 'ric-core/internal';
import { readImportedFile } from 'ric-core/node';
import { isFolder } from 'ric-core/node/internal';
import type { Contents, NamedBytes, Send } from '../ipc/contract';
import { FilesById } from './files-by-id';
import { FolderWatcher, isWithin } from './folder-watcher';
import { idFor } from './ids';
import { entryKindOf, readOrigin, type BrickStorage } from './origins';
import { displayName, isContainer, Listing, type Changes } from './listing';
import { renameFile, trashFile } from './rename-and-trash';
import { ShownFile } from './shown-file';

/** Files, folders and archives on disk, and files that came without a path. */
export interface OpenRequest {
  readonly paths: readonly string[];
  readonly files: readonly NamedBytes[];
  readonly title?: string;
  readonly brickStorage?: BrickStorage;
  /** The key of the file to select once it is found. */
  readonly select?: string;
}

/** What one "open" shows: it has the files found, serves their bytes and follows them as they change. */
export class Collection {
  readonly filesById: FilesById;
  readonly #send: Send;
  readonly #listing: Listing;
  readonly #watcher = new FolderWatcher({
    changed: (paths) => this.#inTurn(() => this.#refresh(paths)),
    lostTrack: () => this.reload(),
  });
  /** For each imported image, the scripts to compile again when it changes. */
  readonly #importers = new Map<string, Set<number>>();
  #brickStorage: BrickStorage | undefined;
  #shown: ShownFile | undefined;
  #shownId: number | undefined;
  #loneFolder: string | undefined;
  /** Changes to the filesById run one at a time, so that none sees another half done. */
  readonly #queue = new TaskQueue();
  #isReloadDue = false;
  #isClosed = false;

  constructor(send: Send) {
    this.#send = (event) => this.#isClosed || send(event);
    this.filesById = new FilesById(this.#send);
    this.#listing = new Listing(this.filesById, this.#watcher);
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
      await this.#listing.addFolder(folder, false);
      this.#endSearch();
    });
  }

  /** Looks at everything again, keeping the window's selection and filter. */
  reload(): void {
    if (this.#isReloadDue) return;
    this.#isReloadDue = true;
    this.#inTurn(async () => {
      this.#isReloadDue = false;
      if (this.#brickStorage) return this.#listBrickStorage(this.#brickStorage);
      const { gone, ...changes } = await this.#listing.rescan();
      this.#send({ type: 'presence', gone });
      await this.#apply(changes, () => this.filesById.pathsExcept(changes.changed), gone !== undefined);
      this.#endSearch();
    });
  }

  /** Lists a file that has just been saved, even where no search would find it, as behind a link. */
  include(path: string): void {
    this.#inTurn(async () => {
      const known = this.filesById.idOf(path);
      await this.#listing.addFile(path);
      this.filesById.change(known === undefined ? [] : [known]);
    });
  }

  cancelSearch(): void {
    this.#listing.cancel();
  }

  close(): void {
    this.#isClosed = true;
    this.#listing.close();
    this.#watcher.close();
  }

  /** Says which file is on the canvas, so that it is followed if it is renamed. */
  follow(id: number): void {
    const { origin } = this.filesById.get(id) ?? {};
    this.#shownId = id;
    this.#shown = origin?.from === 'disk' ? new ShownFile(id, origin.path) : undefined;
  }

  async read(id: number): Promise<Contents> {
    const listed = this.filesById.get(id);
    return listed
      ? readOrigin(listed.origin, entryKindOf(listed.name))
      : { problem: 'This file is no longer open.' };
  }

  readImport(id: number, name: string): Contents {
    const { origin, name: scriptName = '' } = this.filesById.get(id) ?? {};
    if (origin?.from !== 'disk' || entryKindOf(scriptName) === 'ric') {
      return { problem: 'This script has no folder to import from.' };
    }
    try {
      return { bytes: readImportedFile(origin.path, name) };
    } catch (error) {
      return { problem: messageOf(error) };
    } finally {
      this.#followImport(id, dirname(origin.path), name);
    }
  }

  /** If the file cannot be read, the error's message is one for the user. */
  rename(id: number, name: string): Promise<void> {
    return this.#queue.take(async () => this.#move(id, await renameFile(this.#ownPathOf(id), name)));
  }

  trash(id: number): Promise<void> {
    return this.#queue.take(async () => {
      await trashFile(this.#ownPathOf(id));
      this.filesById.remove([id]);
    });
  }

  #ownPathOf(id: number): string {
    const { origin } = this.filesById.get(id) ?? {};
    if (origin?.from !== 'disk') throw new Error('It is not a file of its own on a disk.');
    return origin.path;
  }

  #followImport(script: number, folder: string, name: string): void {
    const path = join(folder, name.replaceAll('\\', '/'));
    if (!isWithin(folder, path)) return;
    this.#importers.set(path, (this.#importers.get(path) ?? new Set<number>()).add(script));
    this.#watcher.watch(dirname(path));
  }

  #inTurn(task: () => Promise<void>): void {
    this.#queue.take(task).catch((error: unknown) => this.#tell(messageOf(error)));
  }

  #tell(message: string): void {
    this.#send({ type: 'notice', message });
  }

  async #list({ paths, files, title, select, brickStorage }: OpenRequest): Promise<void> {
    if (brickStorage) {
      this.#send({ type: 'opened', title: brickStorage.title, isBrick: true });
      return this.#listBrickStorage((this.#brickStorage = brickStorage));
    }
    const only = paths.length === 1 && files.length === 0 ? paths[0] : undefined;
    if (only !== undefined && !isContainer(only) && !(await isFolder(only)))
      return this.#listLone(only, select);

    const names = [...paths.map(displayName), ...files.map(({ name }) => name)];
    this.#send({
      type: 'opened',
      title: title ?? (names.length === 1 ? names[0]! : plural(names.length, 'item')),
    });
    if (select) this.#send({ type: 'select-when-found', id: idFor(select) });
    for (const path of paths) await this.#listing.addPath(path);
    for (const [index, file] of files.entries()) await this.#listing.addBytes(file, index);
    this.#endSearch();
  }

  async #listLone(path: string, select?: string): Promise<void> {
    const entry = this.#listing.registerLone(path);
    this.#loneFolder = dirname(path);
    this.#send({ type: 'opened', title: entry.folder, lone: { entry, contents: await this.read(entry.id) } });
    if (select && select !== path) this.#send({ type: 'select-when-found', id: idFor(select) });
  }

  async #listBrickStorage(brickStorage: BrickStorage): Promise<void> {
    const before = this.filesById.idsWhere(() => true);
    const files = await brickStorage.list().catch((error: unknown) => {
      this.#endSearch();
      throw error;
    });
    if (!files) return this.#endSearch();
    const { address } = brickStorage;
    const now = files.map(({ name, size }) =>
      this.filesById.add(
        `\0\0${address}\0${name}`,
        { from: 'brick', address, size, read: () => brickStorage.read(name) },
        name,
        '',
      ),
    );
    this.filesById.remove(before.filter((id) => !now.includes(id)));
    this.filesById.change(before.filter((id) => now.includes(id)));
    this.#endSearch();
  }

  #endSearch(): void {
    this.filesById.flush();
    this.#send({ type: 'search-ended' });
    for (const message of this.#listing.endSearch()) this.#tell(message);
  }

  async #refresh(paths: readonly string[]): Promise<void> {
    let changes!: Changes;
    const added = await this.filesById.noting(
      async () => void (changes = await this.#listing.refresh(paths)),
    );
    changes.changed.push(...paths.flatMap((path) => [...(this.#importers.get(path) ?? [])]));
    await this.#apply(changes, () => [
      ...paths,
      ...[...added].flatMap((id) => this.filesById.get(id)?.origin.path ?? []),
    ]);
  }

  /** `candidates` are the paths to which the shown file may have moved. */
  async #apply({ changed, missing }: Changes, candidates: () => string[], isGone = false): Promise<void> {
    const shownId = this.#shownId;
    if (shownId !== undefined && missing.includes(shownId)) {
      const path = await this.#shown?.findAmong(candidates());
      if (path) this.#move(shownId, path);
      else if (!isGone)
        this.#send({
          type: 'notice',
          about: shownId,
          message: `“${this.filesById.get(shownId)?.name}” was moved away or deleted.`,
        });
      this.filesById.remove(missing.filter((id) => !path || id !== shownId));
      if (!path) this.#send({ type: 'select-when-found', id: shownId });
    } else {
      this.filesById.remove(missing);
    }
    this.filesById.change(changed);
  }

  #move(id: number, path: string): void {
    this.#listing.noteRename(this.#ownPathOf(id), path);
    this.filesById.move(id, path, basename(path), this.#listing.folderNameOf(path));
  }
}
