// Pixels cross the clipboard as a PNG at their own size, which every drawing program takes.
import { encloses, rectOf, type Bitmap } from 'ric-core';
import { centredOn, movedTo } from 'ric-core/edit/internal';
import { messageOf } from 'ric-core/internal';
import type { Editor } from '../context';
import { holdParameters, presentTarget } from '../draft/paint-target';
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

export async function paste(editor: Editor, image: Blob | undefined): Promise<void> {
  const { editing, imageReader, notices, pen } = editor;
  if (!image) return notices.tell('The clipboard holds no picture to paste.');
  holdParameters(editor);
  const { item, history } = editing.draft!;
  try {
    const { width, height } = presentTarget(editor).paper;
    const reading = imageReader.unlessStopped(imageReader.jobs.toPixels(image, { width, height }));
    const cancel = { label: 'Cancel', run: () => imageReader.stop() };
    const pixels = await notices.whileWaiting(reading, 'The image is still being read.', cancel);
    if (!pixels || !editing.draft) return;
    const now = editing.draft.history.present;
    const { content, current, aim } = history.present;
    const isElsewhere = now.content !== content || now.current !== current || now.aim !== aim;
    if (!isElsewhere && !pen.isDown) return place(editor, pixels);
    // The user has gone on meanwhile, so the image must not land unasked on whatever is there now.
    const offer = { label: 'Paste It', run: () => editing.draft && place(editor, pixels) };
    notices.tell('The image is ready.', { about: item.id, offer });
  } catch (error) {
    notices.tell(`Nothing was pasted. ${messageOf(error)}`);
  }
}

/** What was copied here goes back where it was; anything else goes in the middle. */
function place(editor: Editor, pixels: Bitmap): void {
  const { settings, runner } = editor;
  const under = presentTarget(editor).paper;
  const { copiedFrom } = settings.state;
  const isOwn = copiedFrom?.width === pixels.width && copiedFrom.height === pixels.height;
  const area = isOwn && encloses(under, copiedFrom) ? copiedFrom : under;
  settings.put({ tool: 'select' });
  editor.playback.freeCanvas();
  float(editor, { base: runner.present.content, under, pixels: centredOn(pixels, area) });
}
