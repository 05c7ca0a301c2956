import { clamp } from 'ric-core/internal';
import { create } from 'zustand';
import { ipc, type Entry, type FileStats } from '../ipc';
import { coalesce } from '../ui/coalesce';
import { fileSortKey, foldCase, mergeSorted, sortKey } from '../work/order';
import { usePreferences } from './preferences';

/** An entry as the gallery holds it. It is replaced, with a new `stamp`, whenever its file changes. */
export interface Item extends Entry {
  readonly key: string;
  readonly foldedName: string;
  readonly stamp: number;
}

interface GalleryState {
  /** Undefined while nothing is open. */
  readonly title?: string;
  readonly isSearching: boolean;
  /** Everything, by name. */
  readonly items: readonly Item[];
  /** What passes the filter, in the chosen order. */
  readonly visible: readonly Item[];
  readonly filter: string;
  readonly selected?: Item;
  readonly hasEqualNames: boolean;
}

const CLOSED: GalleryState = {
  title: undefined,
  isSearching: false,
  items: [],
  visible: [],
  filter: '',
  selected: undefined,
  hasEqualNames: false,
};
const STATS_BATCH = 2000;

export const useGallery = create<GalleryState>(() => CLOSED);

const nameCounts = new Map<string, number>();
const statsById = new Map<number, FileStats>();
let nextStamp = 0;
/** Until the user picks a file, the selection stays on whichever sorts first as results stream in. */
let hasChosen = false;
let awaitedName: string | undefined;

export function startGallery(title: string, lone?: Entry): void {
  nameCounts.clear();
  statsById.clear();
  hasChosen = lone !== undefined;
  const items = lone ? toItems([lone]) : [];
  useGallery.setState({ ...CLOSED, title, isSearching: true, items, visible: items, selected: items[0] });
}

export function closeGallery(): void {
  useGallery.setState(CLOSED);
}

export function addEntries(entries: readonly Entry[]): void {
  const added = toItems(entries);
  const awaited = awaitedName === undefined ? undefined : added.find(({ name }) => name === awaitedName);
  show({ items: mergeSorted(useGallery.getState().items, added) });
  if (awaited) select(awaited);
}

export function endSearch(): void {
  awaitedName = undefined;
  // Sorting by size or date settles later, when the numbers are in.
  hasChosen ||= usePreferences.getState().sort === 'name' && useGallery.getState().selected !== undefined;
  useGallery.setState({ isSearching: false });
}

export function changeEntries(ids: readonly number[]): void {
  const changed = new Set(ids);
  for (const id of ids) statsById.delete(id);
  show({
    items: useGallery
      .getState()
      .items.map((item) => (changed.has(item.id) ? { ...item, stamp: nextStamp++ } : item)),
  });
}

export function removeEntries(ids: readonly number[]): void {
  const removed = new Set(ids);
  const { items } = useGallery.getState();
  for (const { id, foldedName } of items) if (removed.has(id)) countName(foldedName, -1);
  for (const id of ids) statsById.delete(id);
  show({ items: items.filter(({ id }) => !removed.has(id)) });
}

export function setFilter(filter: string): void {
  show({ filter });
}

export function select(item: Item | undefined): void {
  if (!item) return;
  hasChosen = true;
  useGallery.setState({ selected: item });
}

export function selectNeighbour(step: 1 | -1): void {
  const state = useGallery.getState();
  select(state.visible[selectedIndex(state) + step]);
}

/** Selects the file of this name once the next search finds it. */
export function selectWhenFound(name: string): void {
  awaitedName = name;
}

export function selectedIndex({ visible, selected }: GalleryState): number {
  return selected ? visible.indexOf(selected) : -1;
}

export function hasNamesake({ foldedName }: Item): boolean {
  return (nameCounts.get(foldedName) ?? 0) > 1;
}

export function followSortOrder(): void {
  usePreferences.subscribe(({ sort }, before) => sort !== before.sort && show({}));
}

function toItems(entries: readonly Entry[]): Item[] {
  let lastFolder = '';
  let folderKey = '';
  return entries.map(({ id, name, folder, kind, onDisk }) => {
    if (folder !== lastFolder) [lastFolder, folderKey] = [folder, sortKey(folder)];
    const foldedName = foldCase(name);
    countName(foldedName, 1);
    return {
      id,
      name,
      folder: lastFolder,
      kind,
      onDisk,
      key: fileSortKey(name, folderKey),
      foldedName,
      stamp: nextStamp++,
    };
  });
}

function countName(name: string, change: 1 | -1): void {
  const count = (nameCounts.get(name) ?? 0) + change;
  if (count === 0) nameCounts.delete(name);
  else nameCounts.set(name, count);
}

/** Applies a change, and works out what is then visible and selected. */
function show(changes: Partial<Pick<GalleryState, 'items' | 'filter'>>): void {
  const before = useGallery.getState();
  const { items, filter } = { ...before, ...changes };
  const wanted = foldCase(filter.trim());
  const visible = inOrder(wanted ? items.filter(({ foldedName }) => foldedName.includes(wanted)) : items);

  const same = (among: readonly Item[]): Item | undefined =>
    among.find(({ id }) => id === before.selected?.id);
  // A file that goes hands the selection to its neighbour; a filter that matches nothing leaves it be.
  const neighbour = (): Item | undefined =>
    visible['filter' in changes ? 0 : clamp(selectedIndex(before), 0, visible.length - 1)];
  const selected = (hasChosen ? (same(visible) ?? neighbour()) : visible[0]) ?? same(items);
  useGallery.setState({ items, filter, visible, selected, hasEqualNames: nameCounts.size < items.length });
}

function inOrder(byName: readonly Item[]): readonly Item[] {
  const { sort } = usePreferences.getState();
  if (sort === 'name') return byName;
  if (byName.some(({ id }) => !statsById.has(id))) queueMicrotask(fetchStats);
  const values = Float64Array.from(
    byName,
    ({ id }) => statsById.get(id)?.[sort === 'size' ? 'size' : 'modified'] ?? -1,
  );
  return Array.from(byName.keys())
    .sort((a, b) => values[b]! - values[a]!)
    .map((index) => byName[index]!);
}

/** Listing skips sizes and dates, which would make it several times slower, until an order needs them. */
const fetchStats = coalesce(async () => {
  const missing = useGallery.getState().items.flatMap(({ id }) => (statsById.has(id) ? [] : id));
  if (missing.length === 0) return;
  for (let start = 0; start < missing.length; start += STATS_BATCH) {
    const ids = missing.slice(start, start + STATS_BATCH);
    for (const [index, stats] of (await ipc.statFiles(ids)).entries()) statsById.set(ids[index]!, stats);
  }
  show({});
  hasChosen ||= !useGallery.getState().isSearching;
});
