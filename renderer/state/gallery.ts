import { clamp } from 'ric-core/internal';
import type { Entry, FileStats } from '../ipc';
import { coalesce } from '../model/coalesce';
import { byFolder, mergeSorted } from '../model/file-order';
import { matching, type Item } from '../model/gallery-item';
import type { Badge } from '../workers/thumbnails.worker';
import type { Basics } from './basics';
import { FactCache } from './fact-cache';
import type { FileLoader } from './file-loader';
import { GalleryItems } from './gallery-items';
import { Store } from './store';

export interface GalleryState {
  /** Undefined while nothing is open. */
  readonly title?: string;
  /** The name of a folder that was opened and has been taken away. */
  readonly gone?: string;
  readonly isBrick: boolean;
  readonly isSearching: boolean;
  /** Whether files are still being read for `only`. */
  readonly isSifting: boolean;
  /** The overview is the gallery alone. `from-overview` looks like `panes`, but Escape leads back. */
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

export function selectedIndex({ visible, selected }: GalleryState): number {
  return selected ? visible.indexOf(selected) : -1;
}

/** The open files: their order, their filter, and which are selected. */
export class GalleryStore extends Store<GalleryState> {
  readonly items = new GalleryItems();
  readonly badges = new FactCache<readonly Badge[]>(100, (items) => this.needs.thumbnails.badgesOf(items));
  readonly #stats = new FactCache<FileStats>(2000, (items) =>
    this.needs.ipc.statFiles(items.map(({ id }) => id)),
  );
  /** Until the user picks a file, the selection stays on whichever sorts first as results stream in. */
  #hasChosen = false;
  #isAwaited: ((entry: Entry) => boolean) | undefined;
  /** Where a selection with Shift starts. */
  #anchorId: number | undefined;
  /** How far the last step went through the visible files. */
  #step = 1;

  constructor(private readonly needs: Basics & { readonly loader: FileLoader }) {
    super(CLOSED);
  }

  /** The selected files, in the gallery's order. */
  get selection(): readonly Item[] {
    const { visible, marked, selected } = this.state;
    return marked.size > 0 ? visible.filter(({ id }) => marked.has(id)) : selected ? [selected] : [];
  }

  start(title: string, lone?: Entry, isBrick = false): void {
    for (const known of [this.items, this.badges, this.#stats]) known.clear();
    this.#hasChosen = lone !== undefined;
    const items = lone ? this.items.add([lone]) : [];
    const layout = !lone && this.state.layout === 'overview' ? 'overview' : 'panes';
    const selected = this.#editedAmong(items) ?? items[0];
    this.#change({ ...CLOSED, title, isBrick, layout, isSearching: true, items, visible: items, selected });
  }

  close(): void {
    this.#isAwaited = undefined;
    if (!this.needs.editing.draft) return this.#change(CLOSED);
    this.start('');
    this.endSearch();
  }

  addEntries(entries: readonly Entry[]): void {
    const added = this.items.add(entries);
    const awaited = this.#isAwaited && added.find(this.#isAwaited);
    this.#list({ items: mergeSorted(this.state.items, added) });
    if (awaited) this.select(awaited);
  }

  endSearch(): void {
    // Sorting by size or date settles later, when the numbers are in.
    this.#hasChosen ||= !this.#sortsByStats() && this.state.selected !== undefined;
    this.#change({ isSearching: false });
  }

  changeEntries(ids: readonly number[]): void {
    const changed = new Set(ids);
    this.#list({
      items: this.state.items.map((item) => (changed.has(item.id) ? this.items.newVersion(item) : item)),
    });
  }

  removeEntries(ids: readonly number[]): void {
    this.#list({ items: this.items.remove(this.state.items, ids) });
  }

  /** A renamed file stays on show, even if that takes the filter away. */
  moveEntry(entry: Entry): void {
    const { items, selected, filter, title } = this.state;
    const others = this.items.remove(items, [entry.id]);
    const moved = this.items.add([entry]);
    const isHidden = selected?.id === entry.id && matching(moved, filter, title).length === 0;
    this.#hasChosen = true;
    this.#list({ items: mergeSorted(others, moved), ...(isHidden && { filter: '' }) });
  }

  noteGone(gone: string | undefined): void {
    this.set({ gone });
  }

  setFilter(changes: Partial<Pick<GalleryState, 'filter' | 'only'>>): void {
    this.#list(changes);
  }

  sortAgain(): void {
    this.#list({});
  }

  setLayout(layout: GalleryState['layout']): void {
    this.#change({ layout });
  }

  /** The selection goes where the edited file goes, and back to what is listed when the editing ends. */
  followEditedFile(): void {
    // A file that turns up late must not end the editing of another.
    if (this.needs.editing.draft) this.#isAwaited = undefined;
    this.#hasChosen = true;
    this.#list({});
  }

  select(item: Item | undefined, marked: ReadonlySet<number> = NO_MARKS): void {
    if (!item) return;
    const choose = (): void => {
      this.#hasChosen = true;
      this.#isAwaited = undefined;
      this.#change({ selected: item, marked });
    };
    if (item.id === this.needs.editing.draft?.item.id) choose();
    else this.needs.editing.leaveAnd(choose);
  }

  /** Selects a file once it is listed, unless the user has picked another by then. */
  selectWhenFound(matches: (entry: Entry) => boolean): void {
    this.#isAwaited = matches;
    this.select(this.state.items.find(matches));
  }

  selectNeighbour(step: 1 | -1): void {
    this.select(this.state.visible[selectedIndex(this.state) + step]);
  }

  /** As with Shift. */
  extendTo(item: Item): void {
    const { visible, marked, selected } = this.state;
    if (marked.size === 0) this.#anchorId = selected?.id;
    const to = visible.indexOf(item);
    const anchor = visible.findIndex(({ id }) => id === this.#anchorId);
    const from = anchor < 0 ? to : anchor;
    this.#mark(visible.slice(Math.min(from, to), Math.max(from, to) + 1), item);
  }

  /** As with Ctrl. The last one cannot be taken out. */
  toggle(item: Item): void {
    const before = this.selection;
    const after = before.includes(item) ? before.filter((other) => other !== item) : [...before, item];
    this.#anchorId = item.id;
    this.#mark(after, after.includes(item) ? item : after.at(-1));
  }

  selectAll(): void {
    const { visible, selected } = this.state;
    this.#anchorId = visible[0]?.id;
    this.#mark(visible, selected && visible.includes(selected) ? selected : visible[0]);
  }

  clearMarks(): void {
    this.set({ marked: NO_MARKS });
  }

  #mark(items: readonly Item[], shown: Item | undefined): void {
    this.select(shown, items.length > 1 ? new Set(items.map(({ id }) => id)) : NO_MARKS);
  }

  /** Every change that can move the selection comes through here, and has its effects in this order. */
  #change(changes: Partial<GalleryState>): void {
    const { ipc, stepping, loader, editing, notices } = this.needs;
    const before = this.state;
    const { selected } = { ...before, ...changes };
    const isOtherFile = selected?.id !== before.selected?.id;
    if (isOtherFile && selected && before.selected) stepping.noteStep();
    else if (isOtherFile) stepping.end();
    if (isOtherFile && before.selected) notices.dismissRead(before.selected.id);
    this.set(changes);
    if (selected !== before.selected) {
      if (!editing.draft) loader.show(selected, isOtherFile);
      else if (selected?.id === editing.draft.item.id) editing.state.editor!.noteFile(selected);
      // The main process follows the selected file through a rename, and remembers it for the recent items.
      if (selected) void ipc.noteSelected(selected.id);
    }
    const isInSight = this.state.layout !== 'overview';
    if (isInSight !== (before.layout !== 'overview')) loader.noteInSight(isInSight);
    this.#readNeighbours(before);
  }

  /** Keeps the files beside the selected one ready, so that a key need not wait for the disk. */
  #readNeighbours(before: GalleryState): void {
    const { visible, selected, isSearching } = this.state;
    const { readAhead, stepping } = this.needs;
    if (isSearching || (selected === before.selected && visible === before.visible && !before.isSearching))
      return;
    const index = selectedIndex(this.state);
    if (index < 0) return;
    if (visible === before.visible) this.#step = index - selectedIndex(before) || this.#step;
    // The selected file itself is asked for first.
    queueMicrotask(() => void readAhead.around(visible, index, this.#step, !stepping.state.isFast));
  }

  /** A file that is being edited stays selected, even if it is filtered out or is not listed at all. */
  #editedAmong(items: readonly Item[]): Item | undefined {
    const edited = this.needs.editing.draft?.item;
    if (!edited) return undefined;
    const { selected } = this.state;
    return (
      items.find(({ id }) => id === edited.id) ??
      (selected?.id === edited.id ? selected : this.items.newVersion({ ...edited, key: '', foldedName: '' }))
    );
  }

  /** Applies a change, and works out what is then visible and selected. */
  #list(changes: Partial<Pick<GalleryState, 'items' | 'filter' | 'only'>>): void {
    const before = this.state;
    const { items, filter, only } = { ...before, ...changes };
    const named = matching(items, filter, before.title);
    // A file that has just changed keeps its place until it has been read again.
    const wasVisible = new Set(
      only !== 'all' && only === before.only ? before.visible.map(({ id }) => id) : [],
    );
    const visible = this.#inOrder(
      only === 'all'
        ? named
        : named.filter((item) => this.badges.of(item)?.includes(only) ?? wasVisible.has(item.id)),
    );
    const isSifting = only !== 'all' && this.badges.lacks(items);
    if (isSifting) queueMicrotask(this.#sift);

    const same = (among: readonly Item[]): Item | undefined =>
      among.find(({ id }) => id === before.selected?.id);
    // A file that goes hands the selection to its neighbour; a filter that matches nothing keeps it.
    const neighbour = (): Item | undefined =>
      visible['items' in changes ? clamp(selectedIndex(before), 0, visible.length - 1) : 0];
    const selected =
      this.#editedAmong(items) ??
      (this.#hasChosen ? (same(visible) ?? neighbour()) : visible[0]) ??
      same(items);
    const stillMarked = before.marked.size > 0 ? visible.filter(({ id }) => before.marked.has(id)) : [];
    const marked = stillMarked.length > 1 ? new Set(stillMarked.map(({ id }) => id)) : NO_MARKS;
    const hasEqualNames = this.items.nameCount < items.length;
    this.#change({ items, filter, only, visible, selected, marked, isSifting, hasEqualNames });
  }

  readonly #sortsByStats = (): boolean => ['size', 'date'].includes(this.needs.preferences.state.sort);

  #inOrder(byName: readonly Item[]): readonly Item[] {
    const { sort } = this.needs.preferences.state;
    if (!this.#sortsByStats()) return sort === 'folder' ? byFolder(byName) : byName;
    if (this.#stats.lacks(byName)) queueMicrotask(this.#fetchStats);
    const field = sort === 'size' ? 'size' : 'modified';
    const values = Float64Array.from(byName, (item) => this.#stats.of(item)?.[field] ?? -1);
    return Array.from(byName.keys())
      .sort((a, b) => values[b]! - values[a]!)
      .map((index) => byName[index]!);
  }

  readonly #fetchStats = coalesce(async () => {
    if (!this.#stats.lacks(this.state.items)) return;
    await this.#stats.learn(this.state.items, this.#sortsByStats);
    this.#list({});
    this.#hasChosen ||= !this.state.isSearching;
  });

  readonly #sift = coalesce(async () => {
    if (!this.state.isSifting) return;
    const until = performance.now() + SIFT_UPDATE_MS;
    await this.badges.learn(this.state.items, () => performance.now() < until);
    // This asks for another turn if files are left.
    this.#list({});
  });
}
