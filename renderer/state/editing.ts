// What the rest of the window knows of editing. The editor is loaded only when it is wanted, and alone sets this store.
import type { ComponentType } from 'react';
import type { Bitmap, Point, Rect, RicDocument, RicFile } from 'ric-core';
import type { History } from 'ric-core/edit/internal';
import { create } from 'zustand';
import type { Entry } from '../ipc';
import type { Compiled } from '../workers/converter';

/** All that is saved. */
export interface Content {
  /** While `text` has a mistake or is yet to be compiled, the last one that it gave. */
  readonly document: RicDocument;
  /** The very records that it was read from, or that `text` gives. Without them, they are written anew. */
  readonly file?: RicFile;
  /** Its RICScript, if it is a script or its source has been typed in. */
  readonly text?: string;
  readonly fault?: 'uncompiled' | Extract<Compiled, { problem: string }>;
  /** What the edit that made it could not keep of the script. */
  readonly losses?: readonly string[];
}

/** Pixels that can still be moved, scaled or retyped. The content already shows them. */
export interface Floating {
  /** The content before they were picked up, and the page without them. */
  readonly base: Content;
  readonly under: Bitmap;
  readonly pixels: Bitmap;
  /** As they were before the first scaling, so that shrinking and growing again loses nothing. */
  readonly unscaled?: Bitmap;
  readonly isWhite?: boolean;
  readonly typing?: { readonly text: string; readonly at: Point };
}

/** Where the user is in the content. */
export interface Place {
  /** The index of a frame, or the code of a letter. */
  readonly page: number;
  /** The dashed box around the selected pixels. */
  readonly marquee?: Rect;
  readonly floating?: Floating;
}

/** One step of the history. */
export interface Step extends Place {
  readonly content: Content;
  /** The page on which it was made, to which Redo leads. */
  readonly madeOn: number;
}

/** Edits with the same gesture, one after the other, are one step. */
export type Gesture = string | object;

export interface Draft {
  /** Where it is saved; its `kind` says in which format. */
  readonly item: Entry;
  readonly history: History<Step>;
  /** What the file holds, and its bytes there. Something that was made and never saved has no `saved`. */
  readonly saved?: Content;
  readonly savedBytes: Uint8Array;
  /** The id under which the gallery lists a new picture, until that has a file. */
  readonly newId?: number;
  readonly gesture?: { readonly id: Gesture; readonly before: History<Step> };
  /** While the pen is down only the canvas follows, and the rest of the window waits. */
  readonly isPenDown: boolean;
}

/** What the editor adds to the other features. */
export interface EditorParts {
  readonly EditBar: ComponentType;
  readonly ToolBox: ComponentType;
  readonly Overlay: ComponentType;
  /** Under the canvas: the frames, or the letters. */
  readonly BottomStrip: ComponentType;
  readonly RecordButtons: ComponentType;
  readonly RecordFields: ComponentType<{ readonly index: number }>;
  readonly SourceEditor: ComponentType;
  readonly ResizeDialog: ComponentType;
  /** The draft as a RIC file. */
  readonly editedBytes: () => Uint8Array;
  /** Asks about unsaved edits, and ends the editing unless the user cancels. */
  readonly leave: () => Promise<boolean>;
}

interface Editing {
  readonly draft?: Draft;
  readonly parts?: EditorParts;
}

export const useEditing = create<Editing>(() => ({}));

export function currentDraft(): Draft | undefined {
  return useEditing.getState().draft;
}

export function isUnsaved({ draft }: Editing = useEditing.getState()): boolean {
  return draft !== undefined && draft.history.present.content !== draft.saved;
}

export function editedDocument({ draft }: Editing = useEditing.getState()): RicDocument | undefined {
  return draft?.history.present.content.document;
}

/** 0 unless a picture or an animation is being edited. */
export function frameCount(): number {
  const document = editedDocument();
  return document?.kind === 'animation' ? document.frames.length : 0;
}

/** Undefined while nothing is being edited. */
export function useEditorParts(): EditorParts | undefined {
  return useEditing(({ draft, parts }) => draft && parts);
}

/** Does something that ends the editing: at once if nothing would be lost, else once the user agrees. */
export function afterEditing(action: () => void): void {
  if (leaveIfSaved()) action();
  else
    void useEditing
      .getState()
      .parts!.leave()
      .then((hasLeft) => hasLeft && action());
}

/** Returns whether the editing is over. Unsaved changes outlast any event: only the user gives them up. */
export function leaveIfSaved(): boolean {
  if (currentDraft() && !isUnsaved()) void useEditing.getState().parts!.leave();
  return !currentDraft();
}
