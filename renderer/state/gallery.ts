import { clamp } from 'ric-core/internal';
import { create } from 'zustand';
import type { Entry } from '../ipc';
import { coalesce } from '../model/coalesce';
import { byFolder, fileSortKey, foldCase, mergeSorted, sortKey } from '../model/file-order';
import type { Badge } from '../workers/thumbnails.worker';
import type { FileVersion } from '../workers/thumbnails';
import { afterEditing, currentDraft, useEditing } from './editing';
import { fileBadges, fileStats } from './fact-cache';
import { usePreferences } from './preferences';

/** An entry as the gallery holds it. It is replaced, with a new `stamp`, whenever its file changes. */
export interface Item extends FileVersion {
  readonly key: string;
  readonly foldedName: string;
}

export interface GalleryState {
  /** Undefined while nothing is open. */
  readonly title?: string;
  /** The name of a folder that was opened and has been taken away. */
  readonly gone?: string;
  readonly isBrick: boolean;
  readonly isSearching: boolean;
  /** Whether files are still being read for `only`. */
  readonly isSifting: boolean;
  /** `from-sheet` looks like `panes`, but Escape leads back to the contact sheet. */
  readonly layout: 'panes' | 'overview' | 'from-overview';
  /** Everything, by name. */
  readonly items: readonly Item[];
  /** What passes the filter, in the chosen order. */
  readonly visible: readonly Item[];
  readonly filter: string;
  readonly only: Badge | 'all';
  /** The file on the canvas. */
  readonly selected?: Item;
  /** The ids of the visible files that are selected, if that is more than just the one above. */
  readonly marked: ReadonlySet<number>;
  readonly hasEqualNames: boolean;
}

export const NO_MARKS: ReadonlySet<number> = new Set();
const CLOSED: GalleryState = {
  title: undefined,
  gone: undefined,
  isBrick: false,
  isSearching: false,
  isSifting: false,
  layout: 'panes',
  items: [],
  visible: [],
  filter: '',
  only: 'all',
  selected: undefined,
  marked: NO_MARKS,
  hasEqualNames: false,
};
const SIFT_UPDATE_MS = 250;

export const useGallery = create<GalleryState>(() => CLOSED);

const nameCounts = new Map<string, number>();
let nextStamp = 0;
/** Until the user picks a file, the selection stays on whichever sorts first as results stream in. */
let hasChosen = false;
let isAwaited: ((entry: Entry) => boolean) | undefined;

export function startGallery(title: string, lone?: Entry, isBrick = false): void {
  nameCounts.clear();
  fileStats.clear();
  fileBadges.clear();
  hasChosen = lone !== undefined;
  const items = lone ? toItems([lone]) : [];
  const layout = !lone && useGallery.getState().layout === 'overview' ? 'overview' : 'panes';
  useGallery.setState({
    ...CLOSED,
    title,
    isBrick,
    layout,
    isSearching: true,
    items,
    visible: items,
    selected: editedAmong(items) ?? items[0],
  });
}

export function closeGallery(): void {
  isAwaited = undefined;
  if (!currentDraft()) return useGallery.setState(CLOSED);
  startGallery('');
  endSearch();
}

export function addEntries(entries: readonly Entry[]): void {
  const added = toItems(entries);
  const awaited = isAwaited && added.find(isAwaited);
  show({ items: mergeSorted(useGallery.getState().items, added) });
  if (awaited) select(awaited);
}

export function endSearch(): void {
  // Sorting by size or date settles later, when the numbers are in.
  hasChosen ||= !sortsByStats() && useGallery.getState().selected !== undefined;
  useGallery.setState({ isSearching: false });
}

export function changeEntries(ids: readonly number[]): void {
  const changed = new Set(ids);
  const { items } = useGallery.getState();
  show({ items: items.map((item) => (changed.has(item.id) ? { ...item, stamp: nextStamp++ } : item)) });
}

export function removeEntries(ids: readonly number[]): void {
  show({ items: itemsWithout(ids) });
}

/** A renamed file stays on show, even if that takes the filter away. */
export function moveEntry(entry: Entry): void {
  const { selected, filter } = useGallery.getState();
  const others = itemsWithout([entry.id]);
  const moved = toItems([entry]);
  const isHidden = selected?.id === entry.id && matching(moved, filter).length === 0;
  hasChosen = true;
  show({ items: mergeSorted(others, moved), ...(isHidden && { filter: '' }) });
}

export function setFilter(changes: Partial<Pick<GalleryState, 'filter' | 'only'>>): void {
  show(changes);
}

export function isFiltered({ filter, only }: GalleryState): boolean {
  return filter !== '' || only !== 'all';
}

export function setLayout(layout: GalleryState['layout']): void {
  useGallery.setState({ layout });
}

export function select(item: Item | undefined, marked: ReadonlySet<number> = NO_MARKS): void {
  if (!item) return;
  const choose = (): void => {
    hasChosen = true;
    isAwaited = undefined;
    useGallery.setState({ selected: item, marked });
  };
  if (item.id === currentDraft()?.item.id) choose();
  else afterEditing(choose);
}

/** Selects a file once it is listed, unless the user has picked another by then. */
export function selectWhenFound(matches: (entry: Entry) => boolean): void {
  isAwaited = matches;
  select(useGallery.getState().items.find(matches));
}

export function selectedIndex({ visible, selected }: GalleryState): number {
  return selected ? visible.indexOf(selected) : -1;
}

/** An item whose thumbnail is drawn from these bytes. */
export function withEdits(item: Item, edited: Uint8Array): FileVersion {
  return { ...item, edited, stamp: nextStamp++ };
}

export function hasNamesake({ foldedName }: Item): boolean {
  return (nameCounts.get(foldedName) ?? 0) > 1;
}

export function followSortOrder(): void {
  usePreferences.subscribe(({ sort }, before) => sort !== before.sort && show({}));
}

/** The selection goes where the edited file goes, and back to what is listed when the editing ends. */
export function followEditedFile(): void {
  useEditing.subscribe(({ draft }, before) => {
    if (draft?.item.id === before.draft?.item.id) return;
    hasChosen = true;
    show({});
  });
}

/** A file that is being edited stays selected, even if it is filtered out or is not listed at all. */
function editedAmong(items: readonly Item[]): Item | undefined {
  const edited = currentDraft()?.item;
  if (!edited) return undefined;
  const { selected } = useGallery.getState();
  return (
    items.find(({ id }) => id === edited.id) ??
    (selected?.id === edited.id ? selected : { ...edited, key: '', foldedName: '', stamp: nextStamp++ })
  );
}

function toItems(entries: readonly Entry[]): Item[] {
  let lastFolder = '';
  let folderKey = '';
  return entries.map(({ id, name, folder, kind, onDisk, brick }) => {
    if (folder !== lastFolder) [lastFolder, folderKey] = [folder, sortKey(folder)];
    const foldedName = foldCase(name);
    countName(foldedName, 1);
    const key = fileSortKey(name, folderKey);
    return { id, name, folder: lastFolder, kind, onDisk, brick, key, foldedName, stamp: nextStamp++ };
  });
}

function itemsWithout(ids: readonly number[]): Item[] {
  const removed = new Set(ids);
  const { items } = useGallery.getState();
  for (const { id, foldedName } of items) if (removed.has(id)) countName(foldedName, -1);
  return items.filter(({ id }) => !removed.has(id));
}

function countName(name: string, change: 1 | -1): void {
  const count = (nameCounts.get(name) ?? 0) + change;
  if (count === 0) nameCounts.delete(name);
  else nameCounts.set(name, count);
}

/** Applies a change, and works out what is then visible and selected. */
function show(changes: Partial<Pick<GalleryState, 'items' | 'filter' | 'only'>>): void {
  const before = useGallery.getState();
  const { items, filter, only } = { ...before, ...changes };
  const named = matching(items, filter);
  // A file that has just changed keeps its place until it has been read again.
  const wasVisible = new Set(
    only !== 'all' && only === before.only ? before.visible.map(({ id }) => id) : [],
  );
  const visible = inOrder(
    only === 'all'
      ? named
      : named.filter((item) => fileBadges.of(item)?.includes(only) ?? wasVisible.has(item.id)),
  );
  const isSifting = only !== 'all' && fileBadges.lacks(items);
  if (isSifting) queueMicrotask(sift);

  const same = (among: readonly Item[]): Item | undefined =>
    among.find(({ id }) => id === before.selected?.id);
  // A file that goes hands the selection to its neighbour; a filter that matches nothing leaves it be.
  const neighbour = (): Item | undefined =>
    visible['items' in changes ? clamp(selectedIndex(before), 0, visible.length - 1) : 0];
  const selected =
    editedAmong(items) ?? (hasChosen ? (same(visible) ?? neighbour()) : visible[0]) ?? same(items);
  const stillMarked = before.marked.size > 0 ? visible.filter(({ id }) => before.marked.has(id)) : [];
  const marked = stillMarked.length > 1 ? new Set(stillMarked.map(({ id }) => id)) : NO_MARKS;
  const hasEqualNames = nameCounts.size < items.length;
  useGallery.setState({ items, filter, only, visible, selected, marked, isSifting, hasEqualNames });
}

/** The folder that was opened is no part of the match, or its name would match everything. */
function matching(items: readonly Item[], filter: string): readonly Item[] {
  const wanted = foldCase(filter.trim());
  if (!wanted) return items;
  const { title = '' } = useGallery.getState();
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

function sortsByStats(): boolean {
  return ['size', 'date'].includes(usePreferences.getState().sort);
}

function inOrder(byName: readonly Item[]): readonly Item[] {
  const { sort } = usePreferences.getState();
  if (!sortsByStats()) return sort === 'folder' ? byFolder(byName) : byName;
  if (fileStats.lacks(byName)) queueMicrotask(fetchStats);
  const values = Float64Array.from(
    byName,
    (item) => fileStats.of(item)?.[sort === 'size' ? 'size' : 'modified'] ?? -1,
  );
  return Array.from(byName.keys())
    .sort((a, b) => values[b]! - values[a]!)
    .map((index) => byName[index]!);
}

const fetchStats = coalesce(async () => {
  const { items } = useGallery.getState();
  if (!fileStats.lacks(items)) return;
  await fileStats.learn(items, sortsByStats);
  show({});
  hasChosen ||= !useGallery.getState().isSearching;
});

const sift = coalesce(async () => {
  if (!useGallery.getState().isSifting) return;
  const until = performance.now() + SIFT_UPDATE_MS;
  await fileBadges.learn(useGallery.getState().items, () => performance.now() < until);
  // This asks for another turn if files are left.
  show({});
});
