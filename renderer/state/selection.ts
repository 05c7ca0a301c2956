import { ipc } from '../ipc';
import { NO_MARKS, select, selectedIndex, useGallery, type Item } from './gallery';

/** Where a selection with Shift starts. */
let anchorId: number | undefined;

/** The selected files, in the gallery's order. */
export function selection(): readonly Item[] {
  const { visible, marked, selected } = useGallery.getState();
  return marked.size > 0 ? visible.filter(({ id }) => marked.has(id)) : selected ? [selected] : [];
}

export function selectNeighbour(step: 1 | -1): void {
  const state = useGallery.getState();
  select(state.visible[selectedIndex(state) + step]);
}

/** As with Shift. */
export function extendTo(item: Item): void {
  const { visible, marked, selected } = useGallery.getState();
  if (marked.size === 0) anchorId = selected?.id;
  const to = visible.indexOf(item);
  const anchor = visible.findIndex(({ id }) => id === anchorId);
  const from = anchor < 0 ? to : anchor;
  mark(visible.slice(Math.min(from, to), Math.max(from, to) + 1), item);
}

/** As with Ctrl. The last one cannot be taken out. */
export function toggle(item: Item): void {
  const before = selection();
  const after = before.includes(item) ? before.filter((other) => other !== item) : [...before, item];
  anchorId = item.id;
  mark(after, after.includes(item) ? item : after.at(-1));
}

export function selectAll(): void {
  const { visible, selected } = useGallery.getState();
  anchorId = visible[0]?.id;
  mark(visible, selected && visible.includes(selected) ? selected : visible[0]);
}

export function clearMarks(): void {
  useGallery.setState({ marked: NO_MARKS });
}

function mark(items: readonly Item[], shown: Item | undefined): void {
  select(shown, items.length > 1 ? new Set(items.map(({ id }) => id)) : NO_MARKS);
}

/** The main process follows the selected file through a rename, and remembers it for the recent items. */
export function reportSelection(): void {
  useGallery.subscribe(({ selected }, before) => {
    if (selected && selected !== before.selected) void ipc.noteSelected(selected.id);
  });
}
