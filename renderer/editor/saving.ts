import { writeRic } from 'ric-core';
import { stemOf } from 'ric-core/internal';
import { ipc } from '../ipc';
import { reloadShown } from '../state/document';
import { currentDraft, isUnsaved, useEditing, type Draft } from '../state/editing';
import { useGallery } from '../state/gallery';
import { confirmBriefly, notify } from '../state/notices';
import { saveFile, warningsFor } from '../state/saving';
import { openSource } from '../state/sections';
import { ask } from '../state/session';
import { changeDraft, endGesture } from './draft';
import { whenStoreHas } from './when-store-has';

/** A script keeps its kind of line ends. */
export function bytesToSave({ item, history, saved, savedBytes }: Draft): Uint8Array {
  if (history.present === saved) return savedBytes;
  const { file, text = '' } = history.present;
  if (item.kind !== 'script') return writeRic(file);
  return new TextEncoder().encode(savedBytes.includes(0x0d) ? text.replaceAll('\n', '\r\n') : text);
}

/** Each of these three says whether the edits are now safe, or given up. */
export async function save(thenOpens = true): Promise<boolean> {
  const draft = await draftToSave();
  if (!draft) return false;
  const { item, savedBytes } = draft;
  if (item.onDisk !== 'itself' || item.kind === 'array') return saveAs(thenOpens);
  const bytes = bytesToSave(draft);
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
  changeDraft({ saved: draft.history.present, savedBytes: bytes });
  const [warning] = draft.history.present.fault
    ? ['It has a mistake, so it draws nothing yet.']
    : item.kind === 'ric'
      ? warningsFor(bytes)
      : [];
  (warning ? notify : confirmBriefly)(`Saved “${item.name}”. ${warning ?? ''}`.trim());
  return true;
}

export async function saveAs(thenOpens = true): Promise<boolean> {
  const draft = await draftToSave();
  if (!draft) return false;
  const { item } = draft;
  const bytes = bytesToSave(draft);
  const kind = item.kind === 'script' ? 'script' : 'ric';
  const file = await saveFile({
    stem: stemOf(item.name),
    format: kind === 'script' ? 'rs' : 'ric',
    bytes,
    source: item.id,
  });
  if (!file) return false;
  changeDraft({
    item: { ...item, ...file, kind, onDisk: 'itself' },
    saved: draft.history.present,
    savedBytes: bytes,
  });
  // The draft now has the new file's id, so it goes on when that is opened.
  if (thenOpens) await ipc.openSaved(file.id);
  return true;
}

export async function leave(): Promise<boolean> {
  const draft = currentDraft();
  if (!draft) return true;
  if (isUnsaved()) {
    const answer = await ask({
      title: `Save your changes to “${draft.item.name}”?`,
      text: 'They are lost if you do not.',
      answers: ["Don't Save", 'Save'],
    });
    if (!answer || (answer === 'Save' && !(await save(false)))) return false;
  }
  useEditing.setState({ draft: undefined });
  reloadShown();
  await ipc.noteUnsaved(false);
  return true;
}

/** A picture that was saved under a new name on the way out is the one to look at. */
export async function stopEditing(): Promise<void> {
  let { id } = currentDraft()!.item;
  const stop = useEditing.subscribe(({ draft }) => (id = draft?.item.id ?? id));
  const hasLeft = await leave().finally(stop);
  if (hasLeft && id !== useGallery.getState().selected?.id) await ipc.openSaved(id);
}

/** A script may be saved with a mistake in it. A RIC cannot hold one. */
async function draftToSave(): Promise<Draft | undefined> {
  endGesture();
  await whenStoreHas(useEditing, ({ draft }) => draft?.history.present.fault !== 'uncompiled' || undefined);
  const draft = currentDraft();
  if (!draft?.history.present.fault || draft.item.kind === 'script') return draft;
  openSource();
  notify('Nothing was saved. Mend the mistake in the Source tab first, or undo it.');
  return undefined;
}
