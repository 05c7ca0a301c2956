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
import { checkFileIsThere } from './safekeeping';
import { saveToBrick } from './save-to-brick';

const COMPILE_WAIT_MS = 1000;
const NOT_LISTED = 'Opening a folder does not list scripts, so next time open it with File › Open.';

export async function save(editor: Editor, thenOpens = true): Promise<boolean> {
  const { ipc, dialogs, notices, gallery } = editor;
  const { kind, onDisk } = editor.editing.draft?.item ?? {};
  const draft = await compiledDraft(editor, kind === 'script' && onDisk === 'itself');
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
  const warnings =
    typeof draft.history.present.content.fault === 'object'
      ? ['It has a mistake, so it draws nothing yet.']
      : item.kind === 'ric'
        ? warningsFor(bytes)
        : [];
  tellSaved(editor, item, warnings);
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

/** False if the stroke has brought up a question. Nothing may go on past that, or its answer would come too late. */
export function liftsPenQuietly({ pen, dialogs }: Editor): boolean {
  const { question } = dialogs.state;
  pen.release();
  return dialogs.state.question === question;
}

/** Asks if anything would be lost, and ends the editing. With `showsSaved`, a picture that got a new name is then shown. */
export async function leave(editor: Editor, showsSaved = false): Promise<boolean> {
  const { editing, dialogs, gallery } = editor;
  if (!liftsPenQuietly(editor)) return false;
  const firstId = editing.draft?.item.id;
  // Not every drive reports that a file has gone.
  if (!isUnsaved(editing.draft)) await checkFileIsThere(editor);
  // A stroke may land while a slow disk is being written to.
  while (isUnsaved(editing.draft)) {
    const { item, isFileLost } = editing.draft!;
    const answer = await dialogs.ask({
      title: `Save your changes to “${item.name}”?`,
      text: isFileLost
        ? 'Its file has gone or has been replaced, so this is the only copy. It is lost if you do not save it.'
        : 'They are lost if you do not.',
      files: [gallery.items.newVersion({ ...item, edited: editor.editedBytes() })],
      answers: { discard: "Don't Save", save: 'Save' },
    });
    if (answer === 'discard') break;
    if (!answer || !(await save(editor, false))) return false;
  }
  const id = editing.draft?.item.id;
  await endDraft(editor);
  if (showsSaved && id !== undefined && id !== firstId && id !== gallery.state.selected?.id)
    await editor.ipc.openSaved(id);
  return true;
}

export async function endDraft({ editing: { draft }, notices, runner, brick, ipc }: Editor): Promise<void> {
  if (!draft) return;
  const { item, newId } = draft;
  if (isUnsaved(draft)) notices.dismissAbout(item.brick === undefined ? item.id : 'brick');
  runner.end();
  await ipc.dropUnsaved();
  if (newId !== undefined) await ipc.unlistNew(newId);
  // The list of a brick that has gone was kept only for this picture.
  if (item.brick !== undefined && !brick.holds(item)) await ipc.closeBrick();
}

/** Waits until typed source has been compiled. A script's text is all that its file needs, so that waits only briefly. */
async function compiledDraft(editor: Editor, needsOnlyText = false): Promise<Draft | undefined> {
  const { runner, editing, notices } = editor;
  runner.dispatch({ type: 'gesture-ended' });
  const compiled = editing.until(({ draft }) => draft?.history.present.content.fault !== 'uncompiled');
  if (needsOnlyText)
    await Promise.race([compiled, new Promise((resolve) => setTimeout(resolve, COMPILE_WAIT_MS))]);
  else
    await notices.whileWaiting(
      compiled,
      'Saving waits until the source is compiled. Undo takes back what is slow.',
    );
  return editing.draft;
}

/** A script may be saved with a mistake in it. No other format can hold one. */
function canHold({ inspector, notices }: Editor, format: string, { history }: Draft): boolean {
  if (!history.present.content.fault || format === 'rs') return true;
  inspector.open('source');
  notices.tell('Nothing was saved. Mend the mistake in the Source tab first, or undo it.');
  return false;
}
