// `save`, `saveAs` and `leave` each return whether the edits are now safe, or given up.
import { writeRic } from 'ric-core';
import { listed, stemApartFrom, stemOf } from 'ric-core/internal';
import { toScript } from 'ric-core/script';
import { decodeText } from 'ric-core/script/internal';
import type { SavePlace } from '../../ipc';
import { isUnsaved, type Draft } from '../../model/draft';
import { agreesToLose, remadeFor, tellSaved, warningsFor, writeTo } from '../../state/saving';
import type { Editor } from '../context';
import { bytesToSave, formatOf, importsIn } from './bytes-to-save';
import { fileOf, typedContent } from './content';
import { saveToBrick } from './save-to-brick';

const NOT_LISTED = 'Opening a folder does not list scripts, so next time open it with File › Open.';

export async function save(editor: Editor, thenOpens = true): Promise<boolean> {
  const { ipc, dialogs, notices, gallery } = editor;
  const draft = await compiledDraft(editor);
  if (!draft) return false;
  const { item, savedBytes } = draft;
  if (item.brick !== undefined) return sendBack(editor, draft, thenOpens);
  if (item.onDisk !== 'itself' || item.kind === 'array') return saveAs(editor, thenOpens);
  const format = formatOf(draft);
  const { bytes, losses } = bytesToSave(draft, format);
  if (!canHold(editor, format, draft) || !(await agreesToLose(editor, { ...item, format }, losses)))
    return false;
  let result = await ipc.saveOver({ id: item.id, bytes, expected: savedBytes });
  if (result === 'changed') {
    const answer = await dialogs.ask({
      title: `“${item.name}” has changed on disk`,
      text: 'Another program has written to it since you began. Replacing it loses what that wrote.',
      answers: { replace: 'Replace', 'save-as': 'Save As…' },
    });
    if (answer !== 'replace') return answer === 'save-as' && saveAs(editor, thenOpens);
    result = await ipc.saveOver({ id: item.id, bytes });
  }
  if (typeof result === 'object') {
    const offer = { label: 'Save As…', run: () => saveAs(editor) };
    notices.tell(`${result.problem} Your edits are still here.`, { about: item.id, offer });
    return false;
  }
  noteSaved(editor, draft, item, bytes);
  // Not every drive reports its changes.
  gallery.changeEntries([item.id]);
  const warnings = draft.history.present.content.fault
    ? ['It has a mistake, so it draws nothing yet.']
    : item.kind === 'ric'
      ? warningsFor(bytes).slice(0, 1)
      : [];
  tellSaved(editor, item, warnings, false);
  return true;
}

async function sendBack(editor: Editor, draft: Draft, thenOpens: boolean): Promise<boolean> {
  if (!canHold(editor, 'ric', draft)) return false;
  const { bytes } = bytesToSave(draft, 'ric');
  const instead = { label: 'Save As…', run: () => saveAs(editor, thenOpens) };
  const isSaved = await saveToBrick(editor, draft.item, { bytes, expected: draft.savedBytes }, instead);
  if (isSaved) noteSaved(editor, draft, draft.item, bytes);
  return isSaved;
}

export async function saveAs(editor: Editor, thenOpens = true): Promise<boolean> {
  const { ipc } = editor;
  const draft = await compiledDraft(editor);
  if (!draft) return false;
  const { item } = draft;
  const formats = formatOf(draft) === 'rs' ? (['rs', 'ric'] as const) : (['ric', 'rs'] as const);
  const stem = stemApartFrom(item.onDisk === 'itself' ? [item.name] : [], stemOf(item.name), formats[0]);
  const place = await ipc.chooseSavePlace({ stem, formats, source: item.id });
  if (!place || !canHold(editor, place.format, draft)) return false;
  if (place.format !== 'ric' && place.format !== 'rs') return saveCopy(editor, draft, place);

  const { bytes, losses } = bytesToSave(draft, place.format);
  if (!(await agreesToLose(editor, place, [...losses, ...strandedImports(draft, place)]))) return false;
  const kind = place.format === 'rs' ? 'script' : 'ric';
  const warnings = kind === 'script' && item.kind !== 'script' ? [NOT_LISTED] : [];
  if (!(await writeTo(editor, place, { bytes, warnings }))) return false;
  noteSaved(
    editor,
    draft,
    { ...item, id: place.id, name: place.name, kind, onDisk: 'itself', brick: undefined },
    bytes,
  );
  // The draft now has the new file's id, so it goes on when that is opened.
  if (!thenOpens) return true;
  await ipc.openSaved(place.id);
  if (draft.newId !== undefined) await ipc.unlistNew(draft.newId);
  return true;
}

/** An image or a program cannot be edited further, so the draft stays with its own file, and unsaved. */
async function saveCopy(editor: Editor, { history }: Draft, place: SavePlace): Promise<false> {
  const made = await remadeFor(editor, place, {
    format: 'ric',
    bytes: writeRic(fileOf(history.present.content)),
  });
  const note = isUnsaved(editor.editing.draft)
    ? ['That is a copy: the picture itself is not saved yet.']
    : [];
  if (made) await writeTo(editor, place, { ...made, warnings: [...note, ...made.warnings] });
  return false;
}

function strandedImports({ history }: Draft, { format, isBesideSource }: SavePlace): string[] {
  const names = format === 'rs' && !isBesideSource ? importsIn(history.present.content) : [];
  const images = listed(names.map((name) => `“${name}”`));
  return names.length > 0
    ? [`The script looks for ${images} in its own folder, so copy that there too.`]
    : [];
}

/** A script that was written from records is read back, so that the editor shows what the file holds. */
function noteSaved(
  { runner, editing }: Editor,
  { history }: Draft,
  item: Draft['item'],
  bytes: Uint8Array,
): void {
  const { content } = history.present;
  runner.dispatch({ type: 'saved', item, content, bytes });
  if (
    item.kind !== 'script' ||
    content.text !== undefined ||
    editing.draft?.history.present.content !== content
  )
    return;
  const [file, text] = [fileOf(content), decodeText(bytes)];
  const isExact = toScript(file).warnings.length === 0;
  // Only a script that lost something is a step that can be undone.
  if (isExact) runner.dispatch({ type: 'compiled', typed: content, content: { ...content, file, text } });
  else runner.dispatch({ type: 'reread', content: typedContent(text, content), bytes });
}

/** The one way out of the editing. With `showsSaved`, a picture that got a new name on the way is then shown. */
export async function leave(editor: Editor, showsSaved = false): Promise<boolean> {
  const { editing, dialogs, ipc } = editor;
  const firstId = editing.draft?.item.id;
  // A stroke may land while a slow disk is being written to.
  while (isUnsaved(editing.draft)) {
    const answer = await dialogs.ask({
      title: `Save your changes to “${editing.draft!.item.name}”?`,
      text: 'They are lost if you do not.',
      answers: { discard: "Don't Save", save: 'Save' },
    });
    if (answer === 'discard') break;
    if (!answer || !(await save(editor, false))) return false;
  }
  const { draft } = editing;
  if (!draft) return true;
  const { id, brick } = draft.item;
  if (isUnsaved(draft)) editor.notices.dismissAbout(brick === undefined ? id : 'brick');
  editor.runner.end();
  await ipc.noteUnsaved(false);
  if (draft.newId !== undefined) await ipc.unlistNew(draft.newId);
  // The list of a brick that has gone was kept only for this picture.
  if (brick !== undefined && !editor.brick.holds(draft.item)) await ipc.closeBrick();
  if (showsSaved && id !== firstId && id !== editor.gallery.state.selected?.id) await ipc.openSaved(id);
  return true;
}

/** Waits until typed source has been compiled. */
async function compiledDraft({ runner, editing }: Editor): Promise<Draft | undefined> {
  runner.dispatch({ type: 'gesture-ended' });
  await editing.until(({ draft }) => draft?.history.present.content.fault !== 'uncompiled');
  return editing.draft;
}

/** A script may be saved with a mistake in it. No other format can hold one. */
function canHold({ inspector, notices }: Editor, format: string, { history }: Draft): boolean {
  if (!history.present.content.fault || format === 'rs') return true;
  inspector.openSource();
  notices.tell('Nothing was saved. Mend the mistake in the Source tab first, or undo it.');
  return false;
}
