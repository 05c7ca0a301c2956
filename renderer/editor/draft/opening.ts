// The three ways in which a draft begins: from the shown file, from something new, and from what a crash left.
import { parseRic, writeRic } from 'ric-core';
import { blankPicture } from 'ric-core/edit/internal';
import type { NamedBytes } from '../../ipc';
import type { Editor } from '../context';
import { FRESH_SETTINGS } from '../settings';
import { contentIn, contentOf, typedContent } from './content';
import type { Beginning } from './machine';

const LETTER_A = 65;

function begin(editor: Editor, beginning: Omit<Beginning, 'current'>, frame = 0): void {
  const { controls, notices, gallery, camera, settings, runner } = editor;
  const isFont = beginning.content.document.kind === 'font';
  controls.stopPlaying();
  controls.drawUpTo(undefined);
  notices.dismissRead();
  gallery.clearMarks();
  if (gallery.state.layout === 'overview') gallery.setLayout('panes');
  if (isFont || beginning.newId !== undefined) camera.zoomTo('fit');
  settings.put(FRESH_SETTINGS);
  runner.begin({ ...beginning, current: isFont ? LETTER_A : frame });
}

export async function startEditing(editor: Editor): Promise<void> {
  const { gallery, display, editing } = editor;
  const wanted = gallery.state.selected?.id;
  // A brick or a slow disk may still be delivering it.
  if (display.state.isLoading) await display.until(({ isLoading }) => !isLoading);
  const [item, picture] = [gallery.state.selected, display.picture];
  if (!item || item.id !== wanted) return;
  const [contents] = item.kind === 'script' || !picture ? await editor.ipc.readFiles([item.id]) : [picture];
  if (!contents || gallery.state.selected !== item || editing.draft) return;
  if ('problem' in contents) return editor.notices.tell(contents.problem);
  const content = contentIn(
    item,
    contents.bytes,
    item.kind === 'script' ? picture && contentOf(picture.file) : undefined,
  );
  // Only a frame that the user has stopped at is meant.
  const frame =
    picture && !editor.controls.state.playsByItself ? editor.controls.inputsOf(picture).values[0] : 0;
  begin(editor, { item, content, saved: content, savedBytes: contents.bytes }, frame);
  if (!picture || picture.outdatedBy) editor.inspector.open('source');
}

export function newPicture(editor: Editor): Promise<void> {
  return editNew(editor, { name: 'Untitled.ric', bytes: writeRic(blankPicture()) }, false);
}

/** It joins whatever the gallery shows. `isWork` says whether the user would miss it as it is. */
export async function editNew(editor: Editor, { name, bytes }: NamedBytes, isWork = true): Promise<void> {
  if (!(await editor.leave())) return;
  const newId = await editor.ipc.listNew({ name, bytes });
  const item = await editor.gallery.until(({ items }) => items.find(({ id }) => id === newId));
  const content = contentIn(item, bytes);
  if (await editor.leave())
    begin(editor, { item, newId, content, saved: isWork ? undefined : content, savedBytes: bytes });
}

export async function restore(editor: Editor): Promise<void> {
  const { gallery, display, runner } = editor;
  const before = gallery.state.selected;
  const work = await editor.ipc.restoreUnsaved();
  if (!work) return;
  const item = await display.until(({ shown, isLoading }) => {
    const { selected } = gallery.state;
    return !isLoading && selected !== before && shown?.item === selected && selected;
  });
  const { original, bytes, text } = work;
  // It starts from what the file held then, so that a change on disk since is not overwritten unasked.
  const content = contentIn(item, original);
  // If the file has gone, the original counts as unsaved too.
  begin(editor, { item, content, saved: item.onDisk ? content : undefined, savedBytes: original });
  const restored = contentOf(parseRic(bytes));
  runner.dispatch({
    type: 'edited',
    edited: { content: text === undefined ? restored : typedContent(text, restored) },
  });
}
