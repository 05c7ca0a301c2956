import { ipc } from '../ipc';
import { ReadAhead } from './read-ahead';
import { selectedIndex, useGallery } from './gallery';
import { isRushing } from './fast-stepping';

export const neighbours: ReadAhead = new ReadAhead(ipc);

/** Keeps the files beside the selected one ready, so that a key need not wait for the disk. */
export function followNeighbours(): void {
  let step = 1;
  useGallery.subscribe((gallery, before) => {
    const { visible, selected, isSearching } = gallery;
    if (!selected || isSearching) return;
    if (selected === before.selected && visible === before.visible && !before.isSearching) return;
    const index = selectedIndex(gallery);
    if (visible === before.visible) step = index - selectedIndex(before) || step;
    // The selected file itself is asked for first.
    if (index >= 0) queueMicrotask(() => void neighbours.around(visible, index, step, !isRushing()));
  });
}
