// What the rest of the window knows of editing. The editor itself is loaded only when it is wanted.
import type { ComponentType } from 'react';
import type { Rect, RicFile } from 'ric-core';
import type { History } from 'ric-core/edit/internal';
import { create } from 'zustand';
import type { Entry } from '../ipc';
import type { Compiled } from '../work/converter';

export const TOOLS = [
  'pencil',
  'eraser',
  'line',
  'rectangle',
  'ellipse',
  'fill',
  'text',
  'select',
  'shapes',
] as const;
export type Tool = (typeof TOOLS)[number];

/** One step of the history. */
export interface Version {
  /** While `text` has a mistake or is yet to be compiled, the last file that it gave. */
  readonly file: RicFile;
  /** Its RICScript, if it is a script or its source has been typed in. */
  readonly text?: string;
  readonly fault?: 'uncompiled' | Extract<Compiled, { problem: string }>;
}

export interface Draft {
  readonly item: Entry;
  readonly history: History<Version>;
  /** The version that the file holds, and its bytes there. */
  readonly saved: Version;
  readonly savedBytes: Uint8Array;
}

/** What the editor adds to the other features. */
export interface EditorParts {
  readonly ToolBox: ComponentType;
  readonly ToolOptions: ComponentType;
  readonly Overlay: ComponentType;
  readonly RecordTools: ComponentType;
  readonly RecordFields: ComponentType<{ readonly index: number }>;
  readonly SourceEditor: ComponentType;
  readonly ResizeDialog: ComponentType;
  /** Asks about unsaved edits, and ends the editing unless the user cancels. */
  readonly leave: () => Promise<boolean>;
}

interface Editing {
  readonly draft?: Draft;
  readonly parts?: EditorParts;
  readonly tool: Tool;
  readonly selection?: Rect;
  /** Set if the pixel tools paint all that the file holds. */
  readonly isWhole: boolean;
}

export const useEditing = create<Editing>(() => ({ tool: 'pencil', isWhole: false }));

export function currentDraft(): Draft | undefined {
  return useEditing.getState().draft;
}

export function isUnsaved({ draft }: Editing = useEditing.getState()): boolean {
  return draft !== undefined && draft.history.present !== draft.saved;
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
