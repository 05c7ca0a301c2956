import type { Entry } from '../ipc';
import { foldCase } from './file-order';

/** An entry whose `stamp` changes whenever its file does. */
export interface FileVersion extends Entry {
  readonly stamp: number;
  /** The RIC that the editor has made of it, to be drawn in place of the file. */
  readonly edited?: Uint8Array;
}

/** An entry as the gallery holds it. It is replaced, with a new `stamp`, whenever its file changes. */
export interface Item extends FileVersion {
  readonly key: string;
  readonly foldedName: string;
}

/** `title` names the folder that was opened. It is no part of the match, or it would match everything. */
export function matching(items: readonly Item[], filter: string, title = ''): readonly Item[] {
  const wanted = foldCase(filter.trim());
  if (!wanted) return items;
  const folders = new Map<string, boolean>();
  return items.filter(({ foldedName, folder }) => {
    if (!folders.has(folder))
      folders.set(
        folder,
        foldCase(folder.slice(folder.startsWith(title) ? title.length : 0)).includes(wanted),
      );
    return folders.get(folder)! || foldedName.includes(wanted);
  });
}
