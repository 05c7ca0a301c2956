import { writeRic } from 'ric-core';
import { listed, stemApartFrom, stemOf } from 'ric-core/internal';
import { toScript } from 'ric-core/script';
import { decodeText } from 'ric-core/script/internal';
import { ipc, type SavePlace } from '../../ipc';
import { saveToBrick } from '../../state/brick-work';
import { useBrick } from '../../state/brick';
import { currentDraft, isUnsaved, useEditing, type Draft } from '../../state/editing';
import { changeEntries, useGallery } from '../../state/gallery';
import { confirmBriefly, dismissAbout, notify } from '../../state/notices';
import { agreesToLose, remadeFor, warningsFor, writeTo } from '../../state/saving';
import { openSource } from '../../state/inspector';
import { ask } from '../../state/dialogs';
import { fileOf, typedContent } from './content';
import { dispatch, present, setDraft } from './runner';
import { fileContentsOf, importsIn } from './bytes-to-save';
import { whenStoreHas } from '../when-store-has';

const NOT_LISTED = 'Opening a folder does not list scripts, so next time open it with File › Open.';

export function formatOf({ item }: Draft): 'ric' | 'rs' {
  return item.kind === 'script' ? 'rs' : 'ric';
}

/** Each of these three says whether the edits are now safe, or given up. */
export async function save(thenOpens = true): Promise<boolean> {
  const draft = await settledDraft();
  if (!draft) return false;
  const { item, savedBytes } = draft;
  if (item.brick !== undefined) return sendBack(draft, thenOpens);
  if (item.onDisk !== 'itself' || item.kind === 'array') return saveAs(thenOpens);
  const format = formatOf(draft);
  const { bytes, losses } = fileContentsOf(draft, format);
  if (!canHold(format, draft) || !(await agreesToLose({ ...item, format }, losses))) return false;
  let result = await ipc.saveOver({ id: item.id, bytes, expected: savedBytes });
  if (result === 'changed') {
    const answer = await ask({
      title: `“${item.name}” has changed on disk`,
      text: 'Another program has written to it since you began. Replacing it loses what that wrote.',
      answers: ['Replace', 'Save As…'],
    });
    if (answer !== 'Replace') return answer !== undefined && saveAs(thenOpens);
    result = await ipc.saveOver({ id: item.id, bytes });
  }
  if (typeof result === 'object') {
    notify(`${result.problem} Your edits are still here.`, { label: 'Save As…', run: () => void saveAs() });
    return false;
  }
  noteSaved(draft, item, bytes);
  // Not every drive reports its changes.
  changeEntries([item.id]);
  dismissAbout(item.name);
  const [warning] = draft.history.present.content.fault
    ? ['It has a mistake, so it draws nothing yet.']
    : item.kind === 'ric'
      ? warningsFor(bytes)
      : [];
  (warning ? notify : confirmBriefly)(`Saved “${item.name}”. ${warning ?? ''}`.trim());
  return true;
}

async function sendBack(draft: Draft, thenOpens: boolean): Promise<boolean> {
  if (!canHold('ric', draft)) return false;
  const { bytes } = fileContentsOf(draft, 'ric');
  const instead = { label: 'Save As…', run: () => void saveAs(thenOpens) };
  const isSaved = await saveToBrick(draft.item, bytes, draft.savedBytes, instead);
  if (isSaved) noteSaved(draft, draft.item, bytes);
  return isSaved;
}

export async function saveAs(thenOpens = true): Promise<boolean> {
  const draft = await settledDraft();
  if (!draft) return false;
  const { item } = draft;
  const formats = formatOf(draft) === 'rs' ? (['rs', 'ric'] as const) : (['ric', 'rs'] as const);
  const stem = stemApartFrom(item.onDisk === 'itself' ? [item.name] : [], stemOf(item.name), formats[0]);
  const place = await ipc.chooseSavePlace({ stem, formats, source: item.id });
  if (!place || !canHold(place.format, draft)) return false;
  if (place.format !== 'ric' && place.format !== 'rs') return saveCopy(draft, place);

  const { bytes, losses } = fileContentsOf(draft, place.format);
  if (!(await agreesToLose(place, [...losses, ...strandedImports(draft, place)]))) return false;
  const kind = place.format === 'rs' ? 'script' : 'ric';
  const warnings = kind === 'script' && item.kind !== 'script' ? [NOT_LISTED] : [];
  if (!(await writeTo(place, { bytes, warnings }))) return false;
  noteSaved(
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
async function saveCopy({ history }: Draft, place: SavePlace): Promise<false> {
  const made = await remadeFor(place, { format: 'ric', bytes: writeRic(fileOf(history.present.content)) });
  const note = isUnsaved() ? ['That is a copy: the picture itself is not saved yet.'] : [];
  if (made) await writeTo(place, { ...made, warnings: [...note, ...made.warnings] });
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
function noteSaved({ history }: Draft, item: Draft['item'], bytes: Uint8Array): void {
  const { content } = history.present;
  dispatch({ type: 'saved', item, content, bytes });
  if (item.kind !== 'script' || content.text !== undefined || present().content !== content) return;
  const [file, text] = [fileOf(content), decodeText(bytes)];
  const isExact = toScript(file).warnings.length === 0;
  // Only a script that lost something is a step that can be undone.
  if (isExact) dispatch({ type: 'compiled', typed: content, content: { ...content, file, text } });
  else dispatch({ type: 'reread', content: typedContent(text, content), bytes });
}

/** The one way out of the editing. */
export async function leave(): Promise<boolean> {
  // A stroke may land while a slow disk is being written to.
  while (isUnsaved()) {
    const answer = await ask({
      title: `Save your changes to “${currentDraft()!.item.name}”?`,
      text: 'They are lost if you do not.',
      answers: ["Don't Save", 'Save'],
    });
    if (answer === "Don't Save") break;
    if (!answer || !(await save(false))) return false;
  }
  const draft = currentDraft();
  if (!draft) return true;
  if (isUnsaved()) dismissAbout(draft.item.name);
  setDraft(undefined);
  await ipc.noteUnsaved(false);
  if (draft.newId !== undefined) await ipc.unlistNew(draft.newId);
  // The list of a brick that has gone was kept only for this picture.
  const { brick } = draft.item;
  if (brick !== undefined && brick !== useBrick.getState().info?.address) await ipc.leaveBrick();
  return true;
}

/** A picture that was saved under a new name on the way out is the one to look at. */
export async function stopEditing(): Promise<void> {
  let { id } = currentDraft()!.item;
  const firstId = id;
  const stop = useEditing.subscribe(({ draft }) => (id = draft?.item.id ?? id));
  const hasLeft = await leave().finally(stop);
  if (hasLeft && id !== firstId && id !== useGallery.getState().selected?.id) await ipc.openSaved(id);
}

async function settledDraft(): Promise<Draft | undefined> {
  dispatch({ type: 'gesture-ended' });
  await whenStoreHas(
    useEditing,
    ({ draft }) => draft?.history.present.content.fault !== 'uncompiled' || undefined,
  );
  return currentDraft();
}

/** A script may be saved with a mistake in it. No other format can hold one. */
function canHold(format: string, { history }: Draft): boolean {
  if (!history.present.content.fault || format === 'rs') return true;
  openSource();
  notify('Nothing was saved. Mend the mistake in the Source tab first, or undo it.');
  return false;
}
