// Runs the machine: the only code that sets the draft. Every view edits through here.
import type { RicDocument, RicFile } from 'ric-core';
import { messageOf } from 'ric-core/internal';
import { currentDraft, useEditing, type Draft, type Gesture, type Place, type Step } from '../../state/editing';
import { notify } from '../../state/notices';
import { ask } from '../../state/dialogs';
import { fileOf, withDocument, withFile } from './content';
import { after, settledStep, stepBefore, type DraftEvent, type Edited } from './machine';

export type Change<Record> = (record: Record, gesture?: Gesture) => void;

/** Only `opening.ts` begins a draft with this, and only `leave` ends one. */
export function setDraft(draft: Draft | undefined): void {
  useEditing.setState({ draft });
}

export function dispatch(event: DraftEvent): void {
  const draft = currentDraft();
  if (draft) setDraft(after(draft, event));
}

export function present(): Step {
  return currentDraft()!.history.present;
}

export function presentFile(): RicFile {
  return fileOf(present().content);
}

/** Part of the draft, which holds still during a stroke. */
export function useSettled<Part>(pick: (step: Step) => Part): Part | undefined {
  return useEditing(({ draft }) => draft && pick(settledStep(draft)));
}

export function useSettledFile(): RicFile | undefined {
  const content = useSettled((step) => step.content);
  return content && fileOf(content);
}

export function moveTo(place: Partial<Place>): void {
  dispatch({ type: 'moved', place: { marquee: undefined, floating: undefined, ...place } });
}

/**
 * Applies an edit to the step before `gesture`. Returns false, having said why, if it cannot be done; or having
 * asked, if a script would lose something by it.
 */
export function edit(change: (before: Step) => Edited, gesture?: Gesture): boolean {
  const draft = currentDraft()!;
  const before = stepBefore(draft, gesture);
  try {
    if (before.content.fault) throw new Error('Mend the mistake in the Source tab first, or undo it.');
    const edited = change(before);
    const { content } = edited;
    if (content !== before.content && content.losses?.length) {
      void editIfAgreed(edited);
      return false;
    }
    // Whatever is in the history can be saved. A stroke is checked when the pen is lifted.
    if (!draft.isPenDown) fileOf(content);
    dispatch({ type: 'edited', edited, gesture });
    return true;
  } catch (error) {
    notify(`Nothing was changed. ${messageOf(error)}`);
    return false;
  }
}

export function liftPen(): void {
  try {
    if (currentDraft()) presentFile();
  } catch (error) {
    dispatch({ type: 'gesture-failed' });
    notify(`Nothing was changed. ${messageOf(error)}`);
  }
  dispatch({ type: 'pen-up' });
}

export function editRecords(change: (file: RicFile) => RicFile, gesture?: Gesture): boolean {
  return edit(({ content }) => ({ content: withFile(content, change(fileOf(content))) }), gesture);
}

type DocumentOf<Kind> = Extract<RicDocument, { kind: Kind }>;

/** Does nothing to a document of another kind. `change` also says which page is current afterwards, if another. */
export function editDocument<Kind extends RicDocument['kind']>(
  kind: Kind,
  change: (document: DocumentOf<Kind>, page: number) => readonly [DocumentOf<Kind>, page?: number],
  gesture?: Gesture,
): boolean {
  return edit(({ content, page }) => {
    if (content.document.kind !== kind) return { content };
    const [document, nextPage] = change(content.document as DocumentOf<Kind>, page);
    return { content: withDocument(content, document), page: nextPage };
  }, gesture);
}

async function editIfAgreed({ content, page }: Edited): Promise<void> {
  const before = present().content;
  const text = [...new Set(content.losses)];
  const answer = await ask({ title: 'This edit changes more of the script', text, answers: ['Edit Anyway'] });
  if (answer && currentDraft() && present().content === before)
    dispatch({ type: 'edited', edited: { content, page } });
}
