import { extensionOf } from 'ric-core/internal';
import type { ImageToImport } from '../ipc';
import type { Editor } from './context';
import { paste } from './tools/clipboard';

/** An image that arrives during the editing becomes part of the drawing, or else a new picture in its place. */
export async function offerImage(editor: Editor, image: ImageToImport): Promise<void> {
  const { dialogs, editing, gallery } = editor;
  const { item } = editing.draft!;
  const answer = await dialogs.ask({
    title: `Add “${image.name}” to your drawing?`,
    text: 'You can move it and change its size there. Or make a new picture of it.',
    files: [gallery.items.newVersion({ ...item, edited: editor.editedBytes() })],
    answers: { 'new-picture': 'New Picture', add: 'Add to Drawing' },
  });
  if (answer === 'new-picture' && (await editor.leave())) dialogs.queueImports([image]);
  if (answer !== 'add' || !editing.draft) return;
  const type = extensionOf(image.name) === 'png' ? 'image/png' : undefined;
  await paste(editor, new Blob([new Uint8Array(image.bytes)], { type }));
}
