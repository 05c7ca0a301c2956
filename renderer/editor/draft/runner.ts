import type { RicFile } from 'ric-core';
import { messageOf } from 'ric-core/internal';
import type { Draft, Gesture, Place, Step } from '../../model/draft';
import type { Stores } from '../../state/stores';
import { documentIn, fileOf, withDocument, withFile, type DocumentOf } from './content';
import {
  after,
  begun,
  settledStep,
  stepBefore,
  type Beginning,
  type DraftEvent,
  type Edited,
} from './machine';

export type Change<Record> = (record: Record, gesture?: Gesture) => void;

const losesBy = (before: Step, { content }: Edited): boolean =>
  content !== before.content && Boolean(content.losses?.length);

/** Runs the machine, and is the only code that sets the draft. Every view edits through here. */
export class DraftRunner {
  constructor(
    private readonly app: Pick<Stores, 'editing' | 'notices' | 'dialogs'>,
    private readonly onChange: (before: Draft | undefined) => void,
  ) {}

  get present(): Step {
    return this.app.editing.draft!.history.present;
  }

  get file(): RicFile {
    return fileOf(this.present.content);
  }

  begin(beginning: Beginning): void {
    this.#set(begun(beginning));
  }

  /** Only `leave` calls this, once nothing would be lost. */
  end(): void {
    this.#set(undefined);
  }

  dispatch(event: DraftEvent): void {
    const { draft } = this.app.editing;
    if (draft) this.#set(after(draft, event));
  }

  /** Whatever was selected or floating is put down where it is, unless `place` names it again. */
  moveTo(place: Partial<Place> = {}): void {
    this.dispatch({ type: 'moved', place: { marquee: undefined, floating: undefined, ...place } });
  }

  /**
   * Applies an edit to the step before `gesture`. Returns false, having said why, if it cannot be done; or having
   * asked, if the file would lose something by it. A stroke is judged only when the pen is lifted.
   */
  edit(change: (before: Step) => Edited, gesture?: Gesture): boolean {
    const draft = this.app.editing.draft!;
    const before = stepBefore(draft, gesture);
    try {
      if (before.content.fault) throw new Error('Mend the mistake in the Source tab first, or undo it.');
      const edited = change(before);
      const { content } = edited;
      if (!draft.isPenDown && losesBy(before, edited)) {
        void this.#editIfAgreed(edited);
        return false;
      }
      // Every step of the history must be savable.
      if (!draft.isPenDown) fileOf(content);
      this.dispatch({ type: 'edited', edited, gesture });
      return true;
    } catch (error) {
      this.#refuse(error);
      return false;
    }
  }

  editRecords(change: (file: RicFile) => RicFile, gesture?: Gesture): boolean {
    return this.edit(({ content }) => ({ content: withFile(content, change(fileOf(content))) }), gesture);
  }

  /** Refuses a document of another kind. `change` may also say which frame or letter is current afterwards. */
  editDocument<Kind extends 'animation' | 'font'>(
    kind: Kind,
    change: (document: DocumentOf<Kind>, current: number) => readonly [DocumentOf<Kind>, current?: number],
    gesture?: Gesture,
  ): boolean {
    return this.edit(({ content, current }) => {
      const [document, next] = change(documentIn(content, kind), current);
      return { content: withDocument(content, document), current: next };
    }, gesture);
  }

  liftPen(): void {
    const { draft } = this.app.editing;
    if (!draft) return;
    const { present } = draft.history;
    const mustAsk = losesBy(settledStep(draft), present);
    try {
      fileOf(present.content);
      if (mustAsk) this.dispatch({ type: 'gesture-failed' });
    } catch (error) {
      this.dispatch({ type: 'gesture-failed' });
      this.#refuse(error);
    }
    this.dispatch({ type: 'pen-up' });
    if (mustAsk) void this.#editIfAgreed(present);
  }

  #refuse(error: unknown): void {
    this.app.notices.tell(`Nothing was changed. ${messageOf(error)}`);
  }

  async #editIfAgreed({ content, current, marquee, floating }: Edited): Promise<void> {
    const { content: before, current: lastCurrent, aim } = this.present;
    const answer = await this.app.dialogs.ask({
      title: `This edit changes more of the ${content.text === undefined ? 'file' : 'script'}`,
      text: [...new Set(content.losses)],
      answers: { edit: 'Edit Anyway' },
    });
    if (!answer || this.app.editing.draft?.history.present.content !== before) return;
    // What floats goes on from the agreed content, so that the question is not asked again.
    const selection = this.present.aim === aim && {
      marquee,
      floating: floating && { ...floating, base: content },
    };
    this.dispatch({ type: 'edited', edited: { content, current: current ?? lastCurrent, ...selection } });
  }

  #set(draft: Draft | undefined): void {
    const before = this.app.editing.draft;
    this.app.editing.setDraft(draft);
    this.onChange(before);
  }
}
