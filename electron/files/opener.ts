import { dirname } from 'node:path';
import { fileKindOf } from 'ric-core';
import { plural } from 'ric-core/internal';
import { isFolder } from 'ric-core/node/internal';
import type { NamedBytes, Send } from '../ipc/contract';
import type { SettingsStore } from '../settings/store';
import { Collection, type OpenRequest } from './collection';
import type { Container } from './containers';
import type { FileDialogs } from './file-dialogs';
import { isWithin } from './folder-watcher';
import { keyOf, moveId, pathOf } from './ids';
import { imagesIn } from './find-images';
import { importable, isFont, offerFont, offerImages, type Importable } from './imports';
import { type BrickStorage } from './origins';
import { LeaveGuard } from '../safekeeping/leave-guard';
import { Recents } from './recents';
import { renameFile } from './rename-and-trash';
import { containerAt, whyNothingIn } from './check-contents';

/** The gallery of a new picture that was begun in an empty window. */
const ONLY_NEW: OpenRequest = { title: 'New', paths: [], files: [] };
/** The prefix of a new picture's key, while it has no file. */
const NEW_KEY = '\0new\0';

/** Takes what the user opens, by whichever route, and holds the collection that is on show. */
export class Opener {
  readonly recents: Recents;
  readonly guard: LeaveGuard;
  #collection: Collection;
  #lastRequest: OpenRequest | undefined;
  #beforeBrick: OpenRequest | undefined;
  #newCount = 0;
  #selectedId: number | undefined;
  #selectedKey: string | undefined;
  /** The recent item that the collection stands for. */
  #recent: string | undefined;

  constructor(
    private readonly settings: SettingsStore,
    private readonly dialogs: FileDialogs,
    private readonly send: Send,
  ) {
    this.recents = new Recents(settings, send);
    this.guard = new LeaveGuard(send);
    this.#collection = new Collection(send);
  }

  get collection(): Collection {
    return this.#collection;
  }

  /** Images go to the import dialog; all else replaces the gallery, unless there would be nothing to show. */
  async open(
    { paths = [], files = [], ...rest }: Partial<OpenRequest>,
    asRecent?: string,
    savedId?: number,
  ): Promise<void> {
    let images: Importable[] = [];
    const fonts: Container[] = [];
    const others: Container[] = [];
    for (const each of [...[...new Set(paths)].map(containerAt), ...files]) {
      const held = isFont(each) ? [] : await imagesIn(each, this.send);
      if (held.length > 0) images = images.concat(held);
      else (isFont(each) ? fonts : others).push(each);
    }

    if (others.length > 0 && (await this.#isWorthShowing(others)) && (await this.guard.mayLeave(savedId))) {
      const shownPaths = others.flatMap(({ path }) => path ?? []);
      this.show({ ...rest, paths: shownPaths, files: files.filter((file) => others.includes(file)) });
      this.#recent = asRecent ?? (shownPaths.length === 1 ? shownPaths[0] : undefined);
      if (shownPaths.length > 0) this.recents.add(asRecent ? [asRecent] : shownPaths);
    }
    if (paths[0]) await this.dialogs.noteUsed(paths[0]);
    await offerImages(images, this.send);
    await offerFont(fonts.map(importable), this.send);
  }

  /** Shows a file or folder that has just been saved to. If it lies in a folder that is open, that stays open. */
  async openSaved(id: number): Promise<void> {
    const path = pathOf(id);
    if (path === undefined) return;
    const opened = this.#lastRequest?.paths ?? [];
    // No search of a folder finds a script, so opening its neighbour would take it out of the gallery.
    const isBesideScript =
      opened.length === 1 &&
      fileKindOf(opened[0]!) === 'script' &&
      [path, dirname(path)].includes(dirname(opened[0]!));
    if (!opened.some((root) => isWithin(root, path)) && !isBesideScript)
      return this.open({ paths: [path] }, undefined, id);
    if (await isFolder(path)) return this.#collection.reload();
    if (!['ric', 'script'].includes(fileKindOf(path))) return this.open({ paths: [path] }, undefined, id);
    this.send({ type: 'select-when-found', id });
    this.#collection.include(path);
  }

  listNew({ name, bytes }: NamedBytes): number {
    if (!this.#lastRequest) this.show(ONLY_NEW);
    return this.#collection.filesById.add(
      `${NEW_KEY}${this.#newCount++}`,
      { from: 'memory', bytes },
      name,
      '',
    );
  }

  unlistNew(id: number): void {
    const { filesById } = this.#collection;
    if (!filesById.get(id)) return;
    if (this.#lastRequest === ONLY_NEW) this.closeAll();
    else filesById.remove([id]);
  }

  async chooseImport(what: 'images' | 'font'): Promise<void> {
    const paths = await (what === 'font' ? this.dialogs.toMakeFont() : this.dialogs.toImport());
    const chosen = paths.map(containerAt);
    if (what === 'font') return offerFont(chosen.map(importable), this.send);
    const others = chosen.filter((each) => !isFont(each));
    const held = await Promise.all(others.map((each) => imagesIn(each, this.send)));
    // What is no image goes to the dialog too, which says what it is.
    const images = held.flatMap((each, index) => (each.length > 0 ? each : importable(others[index]!)));
    await offerImages(images, this.send);
    await offerFont(chosen.filter(isFont).map(importable), this.send);
  }

  /** A file of the gallery that has turned out to be an image. */
  async importListed(id: number): Promise<void> {
    const listed = this.#collection.filesById.get(id);
    if (listed) await offerImages([listed], this.send);
  }

  async openRecent(index: number): Promise<void> {
    const path = this.settings.current.recent[index];
    if (path) await this.open(this.recents.requestFor(path), path);
  }

  /** What the gallery showed comes back with `closeBrick`. */
  async openBrick(brickStorage: BrickStorage): Promise<void> {
    if (!(await this.guard.mayLeave())) return;
    if (!this.#lastRequest?.brickStorage)
      this.#beforeBrick = this.#lastRequest && { ...this.#lastRequest, select: this.#selectedKey };
    this.show({ paths: [], files: [], brickStorage });
  }

  reloadBrick(address: string): void {
    if (this.#lastRequest?.brickStorage?.address === address) this.#collection.reload();
  }

  async closeBrick(): Promise<void> {
    if (!this.#lastRequest?.brickStorage || !(await this.guard.mayLeave())) return;
    if (this.#beforeBrick) this.show(this.#beforeBrick);
    else this.closeAll();
  }

  noteSelected(id: number): void {
    if (!this.#collection.filesById.get(id)) return;
    this.#collection.follow(id);
    if (this.#lastRequest?.brickStorage || keyOf(id)!.startsWith(NEW_KEY)) return;
    if (id === this.#selectedId) this.#noteMoved(this.#selectedKey, keyOf(id)!);
    this.#selectedId = id;
    this.#selectedKey = keyOf(id)!;
    if (this.#recent) this.recents.noteSelected(this.#recent, this.#selectedKey);
  }

  /** A file that has just been saved to need not be listed. If it fails, the error's message is one for the user. */
  async rename(id: number, name: string): Promise<void> {
    const from = keyOf(id);
    if (from === pathOf(id) && from !== undefined && !this.#collection.filesById.get(id))
      moveId(id, await renameFile(from, name));
    else await this.#collection.rename(id, name);
    this.#noteMoved(from, keyOf(id)!);
  }

  #noteMoved(from: string | undefined, to: string): void {
    if (from === undefined || from === to) return;
    if (this.#recent === from) this.#recent = to;
    this.recents.noteMoved(from, to);
  }

  /** Lists the same files again, for a page that has started afresh. */
  reopen(): void {
    if (this.#lastRequest) this.show(this.#lastRequest);
  }

  closeAll(): void {
    this.show(undefined);
    this.send({ type: 'closed' });
    this.recents.announce();
  }

  /** Replaces the gallery without looking at what is in the files, and without asking. */
  show(request: OpenRequest | undefined): void {
    this.#lastRequest = request;
    this.#collection.close();
    this.#collection = new Collection(this.send);
    if (request) this.#collection.open(request);
  }

  /** An empty window opens anything, and says on its canvas why there is nothing to show. */
  async #isWorthShowing(things: readonly Container[]): Promise<boolean> {
    if (!this.#lastRequest) return true;
    const reasons: string[] = [];
    for (const thing of things) {
      const reason = await whyNothingIn(thing);
      if (!reason) return true;
      reasons.push(`“${thing.name}” cannot be opened. ${reason}`);
    }
    const more = things.length > 1 ? ` Nor can the ${plural(things.length - 1, 'other item')}.` : '';
    this.send({ type: 'notice', message: reasons[0] + more });
    return false;
  }
}
