// What goes on behind the editing: watching the file on disk, and setting unsaved work aside.
import { writeRic } from 'ric-core';
import { areEqual, stemOf } from 'ric-core/internal';
import { ipc } from '../../ipc';
import { currentDraft, isUnsaved, useEditing } from '../../state/editing';
import { useGallery } from '../../state/gallery';
import { notify } from '../../state/notices';
import { coalesce } from '../../model/coalesce';
import { contentIn, fileOf } from './content';
import { dispatch, present } from './runner';
import { fileContentsOf } from './bytes-to-save';
import { settledStep } from './machine';
import { formatOf } from './saving';

/** So much work a crash may cost. */
const KEEP_AFTER_MS = 300;

/** With nothing to lose, a change on disk is taken in as one more step. */
const checkDisk = coalesce(async () => {
  const before = currentDraft();
  if (before?.item.onDisk !== 'itself' || before.item.kind === 'array') return;
  const [contents] = await ipc.readFiles([before.item.id]);
  const draft = currentDraft();
  if (draft?.savedBytes !== before.savedBytes || !contents || 'problem' in contents) return;
  if (
    areEqual(contents.bytes, draft.savedBytes) ||
    areEqual(contents.bytes, fileContentsOf(draft, formatOf(draft)).bytes)
  )
    return;
  if (isUnsaved())
    return notify(`“${draft.item.name}” has changed on disk. Your edits stay, and Save will ask what to do.`);
  dispatch({
    type: 'reread',
    content: contentIn(draft.item, contents.bytes, present().content),
    ...contents,
  });
});

const keep = coalesce(async () => {
  await new Promise((resolve) => setTimeout(resolve, KEEP_AFTER_MS));
  const draft = currentDraft();
  if (!draft || !isUnsaved()) return;
  const { id, name, kind, onDisk } = draft.item;
  const { content } = settledStep(draft);
  const failure = await ipc.keepUnsaved({
    ...(kind === 'array'
      ? { name: `${stemOf(name)}.ric` }
      : { name, id: onDisk === 'itself' ? id : undefined }),
    bytes: writeRic(fileOf(content)),
    text: content.text,
    original: draft.savedBytes,
  });
  if (failure)
    notify(`Your edits could not be set aside in case of a crash, so save soon. ${failure.problem}`);
});

export function followDisk(): void {
  useEditing.subscribe((now, before) => {
    if (isUnsaved(now) !== isUnsaved(before)) void ipc.noteUnsaved(isUnsaved(now));
    const [content, was] = [now, before].map(({ draft }) => draft && settledStep(draft).content);
    if (isUnsaved(now) && (content !== was || now.draft!.item !== before.draft?.item)) keep();
  });
  useGallery.subscribe(({ selected }, before) => {
    if (!selected || selected === before.selected || selected.id !== currentDraft()?.item.id) return;
    dispatch({ type: 'renamed', item: selected });
    checkDisk();
  });
}
