// What goes on behind the editing: watching the file on disk, and setting unsaved work aside.
import { unlessRefused, writeRic } from 'ric-core';
import { areEqual, stemOf } from 'ric-core/internal';
import { isUnsaved, type Draft } from '../../model/draft';
import type { Editor } from '../context';
import { bytesToSave, formatOf } from './bytes-to-save';
import { contentIn, fileOf } from './content';
import { settledStep } from './machine';

/** A crash can lose the edits of at most this long. */
const KEEP_AFTER_MS = 300;

const isOwnFile = ({ item }: Draft): boolean => item.onDisk === 'itself' && item.kind !== 'array';

/** If there are no unsaved edits, a change on disk becomes one more step of the history. */
export async function checkDisk(editor: Editor): Promise<void> {
  const { editing, ipc, notices, runner } = editor;
  const before = editing.draft;
  if (!before || !isOwnFile(before)) return;
  const [contents] = await ipc.readFiles([before.item.id]);
  const { draft } = editing;
  if (draft?.savedBytes !== before.savedBytes) return;
  if (!contents || 'problem' in contents) return checkFileIsThere(editor);
  const { bytes } = contents;
  if (areEqual(bytes, draft.savedBytes) || areEqual(bytes, bytesToSave(draft, formatOf(draft)).bytes))
    return runner.dispatch({ type: 'file-checked', isFileLost: false });
  const { id, name } = draft.item;
  if (runner.present.content === draft.saved)
    return runner.dispatch({ type: 'reread', content: contentIn(draft.item, bytes, draft.saved), bytes });
  runner.dispatch({ type: 'file-checked', isFileLost: true });
  notices.tell(`“${name}” has changed on disk. Your edits stay, and Save will ask what to do.`, {
    about: id,
  });
}

/** Notes whether the file still holds what was last read or saved. */
export async function checkFileIsThere({ editing, ipc, runner }: Editor): Promise<void> {
  const { draft } = editing;
  if (!draft || !isOwnFile(draft)) return;
  const isFileLost = !(await ipc.fileHolds({ id: draft.item.id, bytes: draft.savedBytes }));
  if (editing.draft?.savedBytes === draft.savedBytes) runner.dispatch({ type: 'file-checked', isFileLost });
}

export async function keepUnsaved({ editing, ipc, notices }: Editor): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, KEEP_AFTER_MS));
  const { draft } = editing;
  if (!draft || !isUnsaved(draft)) return;
  const { id, name, kind, onDisk } = draft.item;
  // A stroke under way is kept too, unless it has grown beyond what a file can hold.
  const { present } = draft.history;
  const { content } = unlessRefused(() => fileOf(present.content)) ? present : settledStep(draft);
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
