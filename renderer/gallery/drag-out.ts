import type { DragEvent } from 'react';
import { IS_MAC } from '../ipc';
import type { Item } from '../model/gallery-item';
import { PALETTES } from '../model/palettes';
import type { App } from '../state/commands';
import { unpack, type PackedPicture } from '../ui/packed-picture';
import { imageDataOf } from '../ui/pixels';
import { dragFilesOut } from './actions';

/** Hands a drag to the system, since the page's own cannot carry a file. With Ctrl it carries a PNG. */
export async function dragOut(app: App, event: DragEvent, item: Item, picture: PackedPicture): Promise<void> {
  const { image } = unpack(picture, PALETTES[app.preferences.state.colours]);
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext('2d')!.putImageData(imageDataOf(image), 0, 0);
  const icon = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());

  app.pointer.put({ isDraggingOut: true });
  // The page gets no pointer events during a drag, so the first one with no button held marks its end.
  const ended = new AbortController();
  const { signal } = ended;
  const finish = (): void => {
    app.pointer.put({ isDraggingOut: false });
    ended.abort();
  };
  window.addEventListener('pointermove', ({ buttons }) => buttons === 0 && finish(), { signal });
  window.addEventListener('blur', finish, { signal });
  // On macOS, Cmd would ask the Finder to move the file.
  await dragFilesOut(app, item, IS_MAC ? event.altKey : event.ctrlKey, icon);
}
