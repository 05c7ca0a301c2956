// The values that the editor works on.
import type { Bitmap, Call, Point, Rect, RicDocument, RicFile, View } from 'ric-core';
import type { History } from 'ric-core/edit/internal';
import type { Entry } from '../ipc';
import type { CompileProblem } from './compiled';

/** All that is saved. */
export interface Content {
  /** While `text` has a mistake or is yet to be compiled, the document from the last text that compiled. */
  readonly document: RicDocument;
  /** The very records that it was read from, or that `text` gives. Without them, they are written anew. */
  readonly file?: RicFile;
  /** Its RICScript, if it is a script or its source has been typed in. */
  readonly text?: string;
  readonly fault?: 'uncompiled' | CompileProblem;
  /** What the edit that made it could not keep of the script or the records. */
  readonly losses?: readonly string[];
}

/** Pixels that can still be moved, scaled or retyped. The content already shows them. */
export interface Floating {
  /** The content before they were picked up, and the paper without them. */
  readonly base: Content;
  readonly under: Bitmap;
  readonly pixels: Bitmap;
  /** As they were before the first scaling, so that shrinking and growing again loses nothing. */
  readonly unscaled?: Bitmap;
  readonly isWhite?: boolean;
  readonly typing?: { readonly text: string; readonly at: Point; readonly isCentred?: boolean };
}

/** Among records, what picks the one copy from a sprite that the pixel tools paint. */
export interface Aim {
  readonly view?: View;
  readonly call?: Call;
  /** The selected record, and the pixel that was last pressed. */
  readonly record?: number;
  readonly point?: Point;
}

/** Where the user is in the content. */
export interface Place {
  /** The index of the current frame, or the code of the current letter. */
  readonly current: number;
  readonly aim?: Aim;
  /** The dashed box around the selected pixels. */
  readonly marquee?: Rect;
  readonly floating?: Floating;
}

/** One step of the history. */
export interface Step extends Place {
  readonly content: Content;
  /** The frame or letter on which it was made, to which Redo leads. */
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
  /** Set while the file has gone or no longer holds `savedBytes`, so that the draft is the only copy. */
  readonly isFileLost?: boolean;
  /** The id under which the gallery lists a new picture, until that has a file. */
  readonly newId?: number;
  readonly gesture?: { readonly id: Gesture; readonly before: History<Step> };
  /** While the pen is down only the canvas follows, and the rest of the window waits. */
  readonly isPenDown: boolean;
}

export function isUnsaved(draft: Draft | undefined): boolean {
  return draft !== undefined && (draft.history.present.content !== draft.saved || draft.isFileLost === true);
}

export function documentOf(draft: Draft | undefined): RicDocument | undefined {
  return draft?.history.present.content.document;
}

/** 0 unless a picture or an animation is being edited. */
export function frameCountOf(draft: Draft | undefined): number {
  const document = documentOf(draft);
  return document?.kind === 'animation' ? document.frames.length : 0;
}
