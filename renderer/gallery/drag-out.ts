import type { DragEvent } from 'react';
import { ipc, IS_MAC, type DraggedFile } from '../ipc';
import { readWithEdits } from '../state/display';
import type { Item } from '../state/gallery';
import { notify } from '../state/notices';
import { usePreferences } from '../state/preferences';
import { selection } from '../state/selection';
import { unpack, type PackedPicture } from '../ui/packed-picture';
import { imageDataOf } from '../ui/pixels';
import { exportEntry, HANDY_SCALE } from '../model/export-choice';
import { PALETTES } from '../model/palettes';

/** Files that must be made first, while the user holds the button. */
const MOST_MADE = 200;

let isDragging = false;

/** While this is true, the file held over the window is one of its own, and is not to be opened again. */
export function isDraggingOut(): boolean {
  return isDragging;
}

/** Starts the system's drag, which unlike the page's can carry a file. With Ctrl it carries a PNG. */
export async function dragOut(event: DragEvent, item: Item, picture: PackedPicture): Promise<void> {
  const iconBlob = await iconOf(picture);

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

  const items = selection().includes(item) ? selection() : [item];
  // On macOS, Cmd would ask the Finder to move the file.
  const asPng = IS_MAC ? event.altKey : event.ctrlKey;
  if (items.filter(({ onDisk }) => asPng || onDisk !== 'itself').length > MOST_MADE)
    return notify(`Up to ${MOST_MADE} such files can be dragged at once. For more, use File › Export.`);
  const files = await Promise.all(
    items.map((each) => draggedFile(each, asPng ? 'png' : each.onDisk !== 'itself' && 'ric')),
  );
  const failure = await ipc.startDrag({
    files: files.flat(),
    icon: new Uint8Array(await iconBlob.arrayBuffer()),
  });
  if (failure) notify(failure.problem);
}

function iconOf(picture: PackedPicture): Promise<Blob> {
  const { image } = unpack(picture, PALETTES[usePreferences.getState().colours]);
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext('2d')!.putImageData(imageDataOf(image), 0, 0);
  return canvas.convertToBlob();
}

/** A file that is no picture goes as it is, or if a PNG was wanted, not at all. */
async function draggedFile(item: Item, format: 'png' | 'ric' | false): Promise<DraggedFile[]> {
  if (!format) return [{ id: item.id }];
  const [contents] = await readWithEdits([item]);
  return exportEntry(item, contents!, { format, scale: HANDY_SCALE }, usePreferences.getState()).then(
    ({ bytes }) => [{ id: item.id, made: { format, bytes } }],
    () => (format === 'ric' ? [{ id: item.id }] : []),
  );
}
