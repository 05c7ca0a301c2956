// Pixels cross the clipboard as a PNG at their own size, which every drawing program takes.
import { encloses, rectOf } from 'ric-core';
import { centredOn, movedTo } from 'ric-core/edit/internal';
import { messageOf } from 'ric-core/internal';
import type { Editor } from '../context';
import { presentTarget } from '../draft/paint-target';
import { clearMarquee, float, pickedUp } from './selection';

export async function copy(editor: Editor): Promise<void> {
  const { pixels } = pickedUp(editor);
  editor.settings.put({ copiedFrom: rectOf(pixels) });
  const png = await editor.converter.jobs.exportBitmap('png', movedTo(pixels, { x: 0, y: 0 }), { scale: 1 });
  await editor.copyPng(png.bytes);
}

export async function cut(editor: Editor): Promise<void> {
  if (!editor.runner.present.marquee) return;
  const copying = copy(editor);
  clearMarquee(editor);
  await copying;
}

/** What was copied here goes back where it was; anything else goes in the middle. */
export async function paste(editor: Editor, image: Blob | undefined): Promise<void> {
  const { editing, settings, notices } = editor;
  if (!image) return notices.tell('The clipboard holds no picture to paste.');
  const { item } = editing.draft!;
  try {
    const { width, height } = presentTarget(editor).paper;
    const pixels = await editor.converter.jobs.toPixels(image, { width, height });
    if (editing.draft?.item.id !== item.id) return;
    const under = presentTarget(editor).paper;
    const { copiedFrom } = settings.state;
    const isOwn = copiedFrom?.width === pixels.width && copiedFrom.height === pixels.height;
    const place = isOwn && encloses(under, copiedFrom) ? copiedFrom : under;
    settings.put({ tool: 'select' });
    float(editor, { base: editor.runner.present.content, under, pixels: centredOn(pixels, place) });
  } catch (error) {
    notices.tell(`Nothing was pasted. ${messageOf(error)}`);
  }
}
