import type { DragEvent } from 'react';
import { ipc } from '../ipc';
import type { Item } from '../state/gallery';
import { usePreferences } from '../state/preferences';
import { pngOfEntry } from '../work/export-entry';

let isDragging = false;

/** While this is true, the file held over the window is one of its own, and is not to be opened again. */
export function isDraggingOut(): boolean {
  return isDragging;
}

/** Swaps the page's drag for the system's, which can carry a file. With Ctrl or Cmd it carries a PNG. */
export async function dragOut(event: DragEvent<HTMLElement>, item: Item): Promise<void> {
  event.preventDefault();
  const canvas = event.currentTarget.querySelector('canvas');
  const iconBlob = canvas && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
  if (!iconBlob) return;

  isDragging = true;
  // The page gets no pointer events during a drag, so the first one with no button held marks its end.
  const ended = new AbortController();
  const finish = (): void => {
    isDragging = false;
    ended.abort();
  };
  window.addEventListener('pointermove', ({ buttons }) => buttons === 0 && finish(), {
    signal: ended.signal,
  });
  window.addEventListener('blur', finish, { signal: ended.signal });

  const png = event.ctrlKey || event.metaKey ? await pngOfEntry(item, usePreferences.getState()) : undefined;
  await ipc.startDrag({ id: item.id, icon: new Uint8Array(await iconBlob.arrayBuffer()), png });
}
