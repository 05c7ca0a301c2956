// The document that is being edited, and its one history. Every view changes it through here.
import { parseRic, SCREEN, unlessRefused, writeRic, type RicFile } from 'ric-core';
import {
  historyOf,
  redone,
  rewriteScript,
  sheetOf,
  undone,
  withStep,
  type History,
} from 'ric-core/edit/internal';
import { messageOf } from 'ric-core/internal';
import type { Entry } from '../ipc';
import { stopPlaying, useControls } from '../state/controls';
import { showEdited } from '../state/document';
import { currentDraft, useEditing, type Draft, type Version } from '../state/editing';
import { dismissOld, notify } from '../state/notices';
import { ask } from '../state/session';
import { coalesce } from '../ui/coalesce';
import { asRic } from '../work/converter';

/** Edits with the same gesture, one after the other, are one step. */
export type Gesture = string | object;

export type Change<Edited> = (record: Edited, gesture?: Gesture) => void;

let open: { gesture: Gesture; before: History<Version> } | undefined;
/** While a stroke is under way the canvas is painted directly, and the rest of the window waits. */
let isSketching = false;

export function present(): Version {
  return currentDraft()!.history.present;
}

export function usePresent(): Version | undefined {
  return useEditing(({ draft }) => draft?.history.present);
}

export function beginDraft(item: Entry, saved: Version, savedBytes: Uint8Array): void {
  stopPlaying();
  dismissOld();
  open = undefined;
  useControls.setState({ recordCount: undefined });
  useEditing.setState({
    draft: { item, saved, savedBytes, history: historyOf(saved) },
    selection: undefined,
    tool: 'pencil',
  });
}

export function changeDraft(changes: Partial<Draft>): void {
  useEditing.setState(({ draft }) => ({ draft: draft && { ...draft, ...changes } }));
}

export function commit(version: Version, gesture?: Gesture): void {
  const before = isOpenGesture(gesture) ? open!.before : currentDraft()!.history;
  open = gesture === undefined ? undefined : { gesture, before };
  changeDraft({ history: version === before.present ? before : withStep(before, version) });
}

export function endGesture(): void {
  open = undefined;
}

export function isOpenGesture(gesture: Gesture | undefined): boolean {
  return open !== undefined && open.gesture === gesture;
}

/** What the document was before this gesture, or is now if it has not begun. */
export function versionBefore(gesture?: Gesture): Version {
  return isOpenGesture(gesture) ? open!.before.present : present();
}

/**
 * Applies an edit of the records, to the file as it was before `gesture`. Returns false, having said why, if it does
 * not fit the format; or having asked, if a script would lose something by it.
 */
export function edit(change: (file: RicFile) => RicFile, gesture?: Gesture): boolean {
  const before = versionBefore(gesture);
  try {
    if (before.fault) throw new Error('Mend the mistake in the Source tab first, or undo it.');
    const file = change(before.file);
    const script =
      file === before.file || before.text === undefined
        ? undefined
        : rewriteScript(before.text, before.file, file);
    const version = file === before.file ? before : { file, text: script?.text };
    if (script?.losses.length) void commitIfAgreed(version, script.losses);
    else commit(version, gesture);
    return !script?.losses.length;
  } catch (error) {
    notify(`Nothing was changed. ${messageOf(error)}`);
    return false;
  }
}

async function commitIfAgreed(version: Version, losses: readonly string[]): Promise<void> {
  const before = present();
  const text = [...new Set(losses)];
  const answer = await ask({ title: 'This edit changes more of the script', text, answers: ['Edit Anyway'] });
  if (answer && currentDraft()?.history.present === before) commit(version);
}

export function undo(): void {
  travel(undone);
}

export function redo(): void {
  travel(redone);
}

function travel(step: typeof undone): void {
  endGesture();
  changeDraft({ history: step(currentDraft()!.history) });
  useEditing.setState({ selection: undefined });
}

export function setSketching(value: boolean): void {
  isSketching = value;
  if (!value) show();
}

function show(): void {
  if (!currentDraft() || isSketching) return;
  const { file } = present();
  const sheet = unlessRefused(() => sheetOf(file, 'picture', undefined));
  useEditing.setState({ isWhole: sheet?.isWhole ?? false });
  void showEdited(writeRic(file), sheet?.isWhole ? sheet.bitmap : SCREEN);
}

/** Typed text is a step at once; what it compiles to is filled in when the worker has it. */
const compile = coalesce(async () => {
  const draft = currentDraft();
  const typed = draft?.history.present;
  if (!draft || typed?.fault !== 'uncompiled') return;
  const result = await asRic(
    { ...draft.item, kind: 'script' },
    { bytes: new TextEncoder().encode(typed.text) },
  );
  const now = currentDraft();
  if (now?.history.present !== typed) return;
  const compiled =
    'problem' in result ? { ...typed, fault: result } : { file: parseRic(result.bytes), text: typed.text };
  changeDraft({
    history: { ...now.history, present: compiled },
    ...(now.saved === typed && { saved: compiled }),
  });
});

export function followDraft(): void {
  useEditing.subscribe(({ draft }, before) => {
    const version = draft?.history.present;
    if (version?.fault === 'uncompiled') compile();
    if (version?.file !== before.draft?.history.present.file) show();
  });
  // A gesture with a name is typing in a field, or repeating a key, which ends when the focus moves.
  window.addEventListener('focusout', () => typeof open?.gesture === 'string' && endGesture());
}
