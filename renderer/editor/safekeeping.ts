// What goes on behind the editing: watching the file on disk, and setting unsaved work aside.
import { writeRic } from 'ric-core';
import { stemOf } from 'ric-core/internal';
import { ipc } from '../ipc';
import { useDocument } from '../state/document';
import { currentDraft, isUnsaved, useEditing } from '../state/editing';
import { useGallery } from '../state/gallery';
import { notify } from '../state/notices';
import { coalesce } from '../ui/coalesce';
import { contentsOf } from './contents';
import { changeDraft, commit, present } from './draft';
import { versionIn } from './opening';
import { formatOf } from './saving';

/** So much work a crash may cost. */
const KEEP_AFTER_MS = 300;

const isEqual = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

/** With nothing to lose, a change on disk is taken in as one more step. */
const checkDisk = coalesce(async () => {
  const before = currentDraft();
  if (before?.item.onDisk !== 'itself' || before.item.kind === 'array') return;
  const [contents] = await ipc.readFiles([before.item.id]);
  const draft = currentDraft();
  if (draft?.savedBytes !== before.savedBytes || !contents || 'problem' in contents) return;
  if (
    isEqual(contents.bytes, draft.savedBytes) ||
    isEqual(contents.bytes, contentsOf(draft, formatOf(draft)).bytes)
  )
    return;
  if (isUnsaved())
    return notify(`“${draft.item.name}” has changed on disk. Your edits stay, and Save will ask what to do.`);
  const saved = versionIn(draft.item, contents.bytes, present().file);
  commit(saved);
  changeDraft({ saved, savedBytes: contents.bytes });
});

const keep = coalesce(async () => {
  await new Promise((resolve) => setTimeout(resolve, KEEP_AFTER_MS));
  const draft = currentDraft();
  if (!draft || !isUnsaved()) return;
  const { id, name, kind, onDisk } = draft.item;
  const { file, text } = draft.history.present;
  const failure = await ipc.keepUnsaved({
    ...(kind === 'array'
      ? { name: `${stemOf(name)}.ric` }
      : { name, id: onDisk === 'itself' ? id : undefined }),
    bytes: writeRic(file),
    text,
    original: draft.savedBytes,
  });
  if (failure)
    notify(`Your edits could not be set aside in case of a crash, so save soon. ${failure.problem}`);
});

export function followDisk(): void {
  useEditing.subscribe((now, before) => {
    if (isUnsaved(now) !== isUnsaved(before)) void ipc.noteUnsaved(isUnsaved(now));
    if (isUnsaved(now) && now.draft !== before.draft) keep();
  });
  useGallery.subscribe(({ selected }, before) => {
    if (!selected || selected === before.selected || selected.id !== currentDraft()?.item.id) return;
    changeDraft({ item: selected });
    useDocument.setState(({ shown }) => ({ shown: shown && { ...shown, item: selected } }));
    checkDisk();
  });
}
