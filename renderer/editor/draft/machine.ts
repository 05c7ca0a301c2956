// The editor's one state machine: every change of a draft is one of these events. It is pure.
import { historyOf, redone, undone, withStep } from 'ric-core/edit/internal';
import type { Entry } from '../../ipc';
import type { Aim, Content, Draft, Gesture, Place, Step } from '../../model/draft';

/** Fields that the edit omits are cleared, except the current frame or letter and the aim. */
export type Edited = Partial<Place> & { readonly content: Content };

export type Beginning = Pick<Draft, 'item' | 'saved' | 'savedBytes' | 'newId'> &
  Pick<Step, 'content' | 'current'>;

export type DraftEvent =
  | { readonly type: 'edited'; readonly edited: Edited; readonly gesture?: Gesture }
  /** Moving about is no step of the history. */
  | { readonly type: 'moved'; readonly place: Partial<Place> }
  /** Another copy is meant from now on, so whatever floats is put down on the old one. */
  | { readonly type: 'aimed'; readonly aim: Aim }
  | { readonly type: 'pen-down' | 'pen-up' | 'gesture-ended' | 'gesture-failed' | 'undo' | 'redo' }
  | { readonly type: 'compiled'; readonly typed: Content; readonly content: Content }
  | { readonly type: 'saved'; readonly item: Entry; readonly content: Content; readonly bytes: Uint8Array }
  /** The file holds something other than the draft did, and the user has nothing to lose. */
  | { readonly type: 'reread'; readonly content: Content; readonly bytes: Uint8Array }
  | { readonly type: 'file-checked'; readonly isFileLost: boolean }
  | { readonly type: 'renamed'; readonly item: Entry };

export function begun({ content, current, ...place }: Beginning): Draft {
  return { ...place, history: historyOf(stepOf({ content }, { current })), isPenDown: false };
}

export function after(draft: Draft, event: DraftEvent): Draft {
  const { history } = draft;
  const { present } = history;
  const withPresent = (step: Step): Draft => ({ ...draft, history: { ...history, present: step } });
  switch (event.type) {
    case 'edited':
      return withEdit(draft, event.edited, event.gesture);
    case 'moved':
      return { ...withPresent({ ...present, ...event.place }), gesture: undefined };
    case 'aimed':
      return {
        ...withPresent({ ...present, aim: event.aim, marquee: undefined, floating: undefined }),
        gesture: present.marquee ? undefined : draft.gesture,
      };
    case 'pen-down':
      return { ...draft, isPenDown: true, gesture: undefined };
    case 'pen-up':
      return { ...draft, isPenDown: false, gesture: undefined };
    case 'gesture-ended':
      return draft.gesture ? { ...draft, gesture: undefined } : draft;
    case 'gesture-failed':
      return { ...draft, history: draft.gesture?.before ?? history, gesture: undefined };
    case 'undo':
      return { ...draft, history: undone(history), gesture: undefined };
    case 'redo': {
      const next = redone(history);
      const { content, current, madeOn } = next.present;
      // What was selected or picked up on another frame stays behind, or it would be laid down on this one.
      const step =
        next === history || current === madeOn
          ? next.present
          : stepOf({ content }, { ...present, current: madeOn });
      return { ...draft, history: { ...next, present: step }, gesture: undefined };
    }
    case 'compiled':
      if (present.content !== event.typed) return draft;
      return {
        ...withPresent(stepOf({ content: event.content }, present)),
        saved: draft.saved === event.typed ? event.content : draft.saved,
      };
    case 'saved':
      return { ...draft, item: event.item, saved: event.content, savedBytes: event.bytes, isFileLost: false };
    case 'reread':
      return {
        ...withEdit(draft, { content: event.content }),
        saved: event.content,
        savedBytes: event.bytes,
        isFileLost: false,
      };
    case 'file-checked':
      return { ...draft, isFileLost: event.isFileLost };
    case 'renamed':
      return { ...draft, item: event.item };
  }
}

/** What the draft was before this gesture, or is now if that has not begun. */
export function stepBefore({ gesture, history }: Draft, id?: Gesture): Step {
  return gesture && gesture.id === id ? gesture.before.present : history.present;
}

/** The draft without a stroke that is still under way. */
export function settledStep(draft: Draft): Step {
  return stepBefore(draft, draft.isPenDown ? draft.gesture?.id : undefined);
}

function withEdit(draft: Draft, edited: Edited, id?: Gesture): Draft {
  const before = draft.gesture && draft.gesture.id === id ? draft.gesture.before : draft.history;
  const step = stepOf(edited, before.present);
  return {
    ...draft,
    gesture: id === undefined ? undefined : { id, before },
    history:
      step.content === before.present.content
        ? { ...before, present: { ...step, madeOn: before.present.madeOn } }
        : withStep(before, step),
  };
}

/** Records and source may take the current frame or letter away. */
function stepOf(edited: Edited, last: Place): Step {
  const { document } = edited.content;
  const wanted = edited.current ?? last.current;
  const current =
    document.kind === 'animation'
      ? Math.min(Math.max(wanted, 0), document.frames.length - 1)
      : document.kind === 'font'
        ? (document.letters.find(({ code }) => code >= wanted) ?? document.letters.at(-1)!).code
        : wanted;
  return { aim: last.aim, ...edited, current, madeOn: current };
}
