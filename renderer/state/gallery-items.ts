import type { Entry } from '../ipc';
import { fileSortKey, foldCase, sortKey } from '../model/file-order';
import type { FileVersion, Item } from '../model/gallery-item';

/** Makes the gallery's items, gives each version of a file its stamp, and counts the files of each name. */
export class GalleryItems {
  readonly #nameCounts = new Map<string, number>();
  #nextStamp = 0;

  get nameCount(): number {
    return this.#nameCounts.size;
  }

  hasNamesake({ foldedName }: Item): boolean {
    return (this.#nameCounts.get(foldedName) ?? 0) > 1;
  }

  newVersion<File extends Entry>(file: File): File & FileVersion {
    return { ...file, stamp: this.#nextStamp++ };
  }

  add(entries: readonly Entry[]): Item[] {
    let lastFolder = '';
    let folderKey = '';
    return entries.map(({ id, name, folder, kind, onDisk, brick }) => {
      if (folder !== lastFolder) [lastFolder, folderKey] = [folder, sortKey(folder)];
      const foldedName = foldCase(name);
      this.#count(foldedName, 1);
      const key = fileSortKey(name, folderKey);
      return { id, name, folder: lastFolder, kind, onDisk, brick, key, foldedName, stamp: this.#nextStamp++ };
    });
  }

  /** Returns the items that are left. */
  remove(items: readonly Item[], ids: readonly number[]): Item[] {
    const removed = new Set(ids);
    for (const { id, foldedName } of items) if (removed.has(id)) this.#count(foldedName, -1);
    return items.filter(({ id }) => !removed.has(id));
  }

  clear(): void {
    this.#nameCounts.clear();
  }

  #count(name: string, change: 1 | -1): void {
    const count = (this.#nameCounts.get(name) ?? 0) + change;
    if (count === 0) this.#nameCounts.delete(name);
    else this.#nameCounts.set(name, count);
  }
}
