// Between the draft and the disk: starting, saving, leaving, and what another program does meanwhile.
import { parseRic, writeRic } from 'ric-core';
import { blankPicture } from 'ric-core/edit/internal';
import { stemOf } from 'ric-core/internal';
import { decodeText } from 'ric-core/script/internal';
import { ipc, type Entry } from '../ipc';
import { reloadShown, shownPicture, useDocument } from '../state/document';
import { currentDraft, isUnsaved, useEditing, type Draft, type Version } from '../state/editing';
import { useGallery } from '../state/gallery';
import { confirmBriefly, notify } from '../state/notices';
import { saveFile, warningsFor } from '../state/saving';
import { openSource } from '../state/sections';
import { ask } from '../state/session';
import { coalesce } from '../ui/coalesce';
import { beginDraft, changeDraft, commit, endGesture, present, settled } from './draft';

const NEW_NAME = 'Untitled.ric';
/** So much work a crash may cost. */
const KEEP_AFTER_MS = 300;

const isEqual = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

function versionIn({ kind }: Entry, bytes: Uint8Array, lastGood = blankPicture()): Version {
  return kind === 'script'
    ? { file: lastGood, text: decodeText(bytes), fault: 'uncompiled' }
    : { file: parseRic(bytes) };
}

/** A script keeps its kind of line ends. */
function bytesToSave({ item, history, saved, savedBytes }: Draft): Uint8Array {
  if (history.present === saved) return savedBytes;
  const { file, text = '' } = history.present;
  if (item.kind !== 'script') return writeRic(file);
  return new TextEncoder().encode(savedBytes.includes(0x0d) ? text.replaceAll('\n', '\r\n') : text);
}

export async function startEditing(): Promise<void> {
  const { selected: item } = useGallery.getState();
  const picture = shownPicture();
  if (!item || useDocument.getState().isLoading) return;
  const [contents] = item.kind === 'script' || !picture ? await ipc.readFiles([item.id]) : [picture];
  if (!contents || useGallery.getState().selected !== item || currentDraft()) return;
  if ('problem' in contents) return notify(contents.problem);
  beginDraft(item, versionIn(item, contents.bytes, picture?.file), contents.bytes);
  if (!picture || picture.outdatedBy) openSource();
}

/** Resolves to false if the user would not let go of the file before. */
async function editOnceOpen(open: () => Promise<unknown>): Promise<boolean> {
  const before = useGallery.getState().selected;
  if ((await open()) === false) return false;
  await new Promise<void>((resolve) => {
    const check = (): void => {
      const { shown, isLoading } = useDocument.getState();
      if (isLoading || !shown || shown.item === before || shown.item !== useGallery.getState().selected)
        return;
      stop();
      resolve();
    };
    const stop = useDocument.subscribe(check);
    check();
  });
  await startEditing();
  return currentDraft() !== undefined;
}

export async function newPicture(): Promise<void> {
  if (!(await leave())) return;
  const files = [{ name: NEW_NAME, bytes: writeRic(blankPicture()) }];
  await editOnceOpen(() => ipc.openBytes({ title: 'New picture', files }));
}

export async function restore(): Promise<void> {
  let work: Awaited<ReturnType<typeof ipc.restoreUnsaved>>;
  await editOnceOpen(async () => (work = await ipc.restoreUnsaved()) !== undefined);
  const item = useGallery.getState().selected;
  if (!work || !item) return;
  const { original, bytes, text } = work;
  // It starts from what the file held then, so that a change on disk since is not overwritten unasked.
  beginDraft(item, versionIn(item, original), original);
  commit({ file: parseRic(bytes), text, ...(text !== undefined && { fault: 'uncompiled' }) });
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
  await settled();
  const draft = currentDraft();
  if (!draft?.history.present.fault || draft.item.kind === 'script') return draft;
  notify('Nothing was saved. Mend the mistake in the Source tab first, or undo it.');
  return undefined;
}

/** With nothing to lose, a change on disk is taken in as one more step. */
const checkDisk = coalesce(async () => {
  const before = currentDraft();
  if (before?.item.onDisk !== 'itself' || before.item.kind === 'array') return;
  const [contents] = await ipc.readFiles([before.item.id]);
  const draft = currentDraft();
  if (draft?.savedBytes !== before.savedBytes || !contents || 'problem' in contents) return;
  if (isEqual(contents.bytes, draft.savedBytes) || isEqual(contents.bytes, bytesToSave(draft))) return;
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
