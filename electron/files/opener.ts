import { basename, dirname } from 'node:path';
import { app } from 'electron';
import { fileKindOf } from 'ric-core';
import { isFolder } from 'ric-core/node/internal';
import type { AppEvent, RecentItem } from '../ipc/contract';
import type { SettingsStore } from '../settings/store';
import { Collection, type OpenRequest } from './collection';
import { readItem, type Item } from './items';

const MOST_RECENT = 10;
/** Each image waits in memory for its turn in the import dialog. */
const MOST_IMPORTS = 20;

/** Takes what the user opens, by whichever route, and holds the collection that is on show. */
export class Opener {
  #collection: Collection;
  #lastRequest: OpenRequest | undefined;
  readonly #settings: SettingsStore;
  readonly #send: (event: AppEvent) => void;

  constructor(settings: SettingsStore, send: (event: AppEvent) => void) {
    this.#settings = settings;
    this.#send = send;
    this.#collection = new Collection(send);
  }

  get collection(): Collection {
    return this.#collection;
  }

  get recentItems(): RecentItem[] {
    return this.#settings.current.recent.map((path) => ({
      name: basename(path) || path,
      folder: dirname(path),
    }));
  }

  /** Images go to the import dialog; all else replaces the gallery. */
  async open({ paths = [], files = [], title }: Partial<OpenRequest>): Promise<void> {
    const images: [name: string, item: Item][] = [];
    const others: string[] = [];
    for (const path of new Set(paths)) {
      if (isImage(path) && !(await isFolder(path))) images.push([basename(path), { from: 'disk', path }]);
      else others.push(path);
    }
    for (const { name, bytes } of files) if (isImage(name)) images.push([name, { from: 'memory', bytes }]);

    const request = { title, paths: others, files: files.filter(({ name }) => !isImage(name)) };
    if (request.paths.length + request.files.length > 0) this.#show(request);
    if (others.length > 0) this.#remember(others);
    await this.#import(images);
  }

  /** Lists the same files again, for a page that has started afresh. */
  reopen(): void {
    if (this.#lastRequest) this.#show(this.#lastRequest);
  }

  closeAll(): void {
    this.#show(undefined);
    this.#send({ type: 'closed' });
  }

  clearRecent(): void {
    app.clearRecentDocuments();
    this.#setRecent([]);
  }

  #show(request: OpenRequest | undefined): void {
    this.#lastRequest = request;
    this.#collection.close();
    this.#collection = new Collection(this.#send);
    if (request) this.#collection.open(request);
  }

  #remember(paths: readonly string[]): void {
    const newest = paths.slice(0, MOST_RECENT);
    for (const path of newest) app.addRecentDocument(path);
    this.#setRecent([...new Set([...newest, ...this.#settings.current.recent])].slice(0, MOST_RECENT));
  }

  #setRecent(recent: readonly string[]): void {
    this.#settings.update({ recent });
    this.#send({ type: 'recent-changed', recent: this.recentItems });
  }

  async #import(images: readonly [name: string, item: Item][]): Promise<void> {
    for (const [name, item] of images.slice(0, MOST_IMPORTS)) {
      const contents = await readItem(item, name);
      if ('problem' in contents)
        this.#send({ type: 'notice', message: `“${name}” cannot be imported. ${contents.problem}` });
      else this.#send({ type: 'import-image', image: { name, bytes: contents.bytes } });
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
