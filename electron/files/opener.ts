import { basename } from 'node:path';
import { fileKindOf } from 'ric-core';
import { isFolder } from 'ric-core/node/internal';
import type { AppEvent } from '../ipc/contract';
import type { SettingsStore } from '../settings/store';
import { Collection, type OpenRequest } from './collection';
import type { FileDialogs } from './file-dialogs';
import { idFor, keyOf } from './ids';
import { readItem, type Item } from './items';
import { Recents } from './recents';

/** Each image waits in memory for its turn in the import dialog. */
const MOST_IMPORTS = 20;

/** Takes what the user opens, by whichever route, and holds the collection that is on show. */
export class Opener {
  readonly recents: Recents;
  readonly #settings: SettingsStore;
  readonly #dialogs: FileDialogs;
  readonly #send: (event: AppEvent) => void;
  #collection: Collection;
  #lastRequest: OpenRequest | undefined;
  /** The recent item that the collection stands for. */
  #recent: string | undefined;

  constructor(settings: SettingsStore, dialogs: FileDialogs, send: (event: AppEvent) => void) {
    this.#settings = settings;
    this.#dialogs = dialogs;
    this.#send = send;
    this.recents = new Recents(settings, send);
    this.#collection = new Collection(send);
  }

  get collection(): Collection {
    return this.#collection;
  }

  /** Images go to the import dialog; all else replaces the gallery. */
  async open({ paths = [], files = [], ...rest }: Partial<OpenRequest>, asRecent?: string): Promise<void> {
    const images: [name: string, item: Item][] = [];
    const others: string[] = [];
    for (const path of new Set(paths)) {
      if (isImage(path) && !(await isFolder(path))) images.push([basename(path), { from: 'disk', path }]);
      else others.push(path);
    }
    for (const { name, bytes } of files) if (isImage(name)) images.push([name, { from: 'memory', bytes }]);

    const request = { ...rest, paths: others, files: files.filter(({ name }) => !isImage(name)) };
    if (request.paths.length + request.files.length > 0) {
      this.#show(request);
      this.#recent = asRecent ?? (others.length === 1 ? others[0] : undefined);
    }
    if (others.length > 0) this.recents.add(asRecent ? [asRecent] : others);
    if (paths[0]) await this.#dialogs.noteUsed(paths[0]);
    await this.#import(images);
  }

  async openRecent(index: number): Promise<void> {
    const path = this.#settings.current.recent[index];
    if (path) await this.open(this.recents.requestFor(path), path);
  }

  noteSelected(id: number): void {
    if (!this.#collection.catalogue.get(id)) return;
    this.#collection.follow(id);
    if (this.#recent) this.recents.noteSelected(this.#recent, keyOf(id)!);
  }

  /** Lists the same files again, for a page that has started afresh. */
  reopen(): void {
    if (this.#lastRequest) this.#show(this.#lastRequest);
  }

  closeAll(): void {
    this.#show(undefined);
    this.#send({ type: 'closed' });
    this.recents.announce();
  }

  #show(request: OpenRequest | undefined): void {
    this.#lastRequest = request;
    this.#collection.close();
    this.#collection = new Collection(this.#send);
    if (request) this.#collection.open(request);
  }

  async #import(images: readonly [name: string, item: Item][]): Promise<void> {
    for (const [name, item] of images.slice(0, MOST_IMPORTS)) {
      const contents = await readItem(item, name);
      const source = item.path === undefined ? undefined : idFor(item.path);
      if ('problem' in contents)
        this.#send({ type: 'notice', message: `“${name}” cannot be imported. ${contents.problem}` });
      else this.#send({ type: 'import-image', image: { name, source, bytes: contents.bytes } });
    }
    if (images.length > MOST_IMPORTS) {
      this.#send({
        type: 'notice',
        message: `Only the first ${MOST_IMPORTS} images are imported. For more, use "ric convert".`,
      });
    }
  }
}

function isImage(name: string): boolean {
  return fileKindOf(name) === 'image';
}
