// What goes on behind the editing: watching the file on disk, and setting unsaved work aside.
import { writeRic } from 'ric-core';
import { areEqual, stemOf } from 'ric-core/internal';
import { isUnsaved } from '../../model/draft';
import type { Editor } from '../context';
import { bytesToSave, formatOf } from './bytes-to-save';
import { contentIn, fileOf } from './content';
import { settledStep } from './machine';

/** A crash can lose the edits of at most this long. */
const KEEP_AFTER_MS = 300;

/** If there are no unsaved edits, a change on disk becomes one more step of the history. */
export async function checkDisk({ editing, ipc, notices, runner }: Editor): Promise<void> {
  const before = editing.draft;
  if (before?.item.onDisk !== 'itself' || before.item.kind === 'array') return;
  const [contents] = await ipc.readFiles([before.item.id]);
  const { draft } = editing;
  if (draft?.savedBytes !== before.savedBytes || !contents || 'problem' in contents) return;
  const { bytes } = contents;
  if (areEqual(bytes, draft.savedBytes) || areEqual(bytes, bytesToSave(draft, formatOf(draft)).bytes)) return;
  const { id, name } = draft.item;
  if (isUnsaved(draft))
    return notices.tell(`“${name}” has changed on disk. Your edits stay, and Save will ask what to do.`, {
      about: id,
    });
  runner.dispatch({ type: 'reread', content: contentIn(draft.item, bytes, runner.present.content), bytes });
}

export async function keepUnsaved({ editing, ipc, notices }: Editor): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, KEEP_AFTER_MS));
  const { draft } = editing;
  if (!draft || !isUnsaved(draft)) return;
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
    notices.tell(`Your edits could not be set aside in case of a crash, so save soon. ${failure.problem}`);
}
