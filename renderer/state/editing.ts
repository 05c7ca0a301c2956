// What the rest of the window knows of editing. The editor's code is loaded only when it is wanted.
import type { ComponentType } from 'react';
import type { CommandName, EditorCommand, ImageToImport, NamedBytes } from '../ipc';
import { isUnsaved, type Draft } from '../model/draft';
import type { Item } from '../model/gallery-item';
import { Store } from './store';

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
  /** Makes the pointer, the keys and the clipboard drive the tools. Returns what undoes that. */
  readonly attachInput: (canvas: HTMLElement) => () => void;
}

/** What the rest of the window may ask of the editor. */
export interface EditorApi {
  readonly parts: EditorParts;
  /** The second kind are the editor's share of commands that the viewer has too. */
  readonly run: (command: EditorCommand | 'save' | 'undo' | 'redo' | 'select-all' | 'play') => unknown;
  readonly isTicked: (command: CommandName) => boolean;
  /** Ends the selection or the playing. Returns false if there was neither. */
  readonly escape: () => boolean;
  readonly editNew: (file: NamedBytes) => Promise<void>;
  readonly offerImage: (image: ImageToImport) => Promise<void>;
  readonly restore: () => Promise<void>;
  /** The draft as a RIC file. */
  readonly editedBytes: () => Uint8Array;
  /** The edited file has been renamed to `item`, or may have changed or gone. */
  readonly noteFile: (item?: Item) => void;
  /** The view, the parameters or the selected record may have changed. */
  readonly followView: () => void;
  readonly narrowPanes: () => void;
  /** Asks about unsaved edits, and ends the editing unless the user cancels. */
  readonly leave: () => Promise<boolean>;
  /** Ends the editing at once. Only for a draft that is saved. */
  readonly leaveSaved: () => void;
}

export interface EditingState {
  readonly draft?: Draft;
  readonly editor?: EditorApi;
}

export class Editing extends Store<EditingState> {
  constructor() {
    super({});
  }

  get draft(): Draft | undefined {
    return this.state.draft;
  }

  attach(editor: EditorApi): void {
    this.set({ editor });
  }

  /** Only the editor's `DraftRunner` calls this. */
  setDraft(draft: Draft | undefined): void {
    this.set({ draft });
  }

  /** Does something that ends the editing: if anything would be lost, only once the user agrees. */
  leaveAnd(action: () => void): void {
    if (!this.draft) action();
    else void this.state.editor!.leave().then((hasLeft) => hasLeft && action());
  }

  /** Unsaved changes outlast any event: only the user gives them up. */
  leaveIfSaved(): void {
    if (this.draft && !isUnsaved(this.draft)) this.state.editor!.leaveSaved();
  }
}
