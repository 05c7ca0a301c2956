import type { StoredPlayer } from 'ric-core/brick/internal';
import type { ConnectedBrick, ImageToImport, NamedBytes, PlayOffer, PlayRequest } from '../ipc';
import type { FileVersion } from '../model/gallery-item';
import { Store } from './store';

/** Files on their way to a brick. */
export interface Gathered<Source = object> {
  readonly files: readonly (Source & NamedBytes & { readonly warnings?: readonly string[] })[];
  /** Why the others could not be made into pictures. */
  readonly leftOut: readonly { readonly name: string; readonly problem: string }[];
}

/** Each dialog, with what it is about. */
export type Dialog =
  | { readonly name: 'export' | 'export-gallery' | 'export-selection' | 'print' | 'rename' | 'resize' }
  | { readonly name: 'brick-progress' | 'mirror' | 'shortcuts' | 'about' }
  | { readonly name: 'guide-picture'; readonly url: string; readonly caption: string }
  | { readonly name: 'connect'; readonly afterwards: (brick: ConnectedBrick) => unknown }
  | { readonly name: 'players'; readonly brick: ConnectedBrick; readonly players: readonly StoredPlayer[] }
  | ({ readonly name: 'send'; readonly brick: ConnectedBrick } & Gathered)
  | ({ readonly name: 'play'; readonly brick: ConnectedBrick } & PlayChoice);

interface PlayChoice extends Pick<Gathered, 'leftOut'> {
  readonly request: PlayRequest;
  readonly offer: PlayOffer;
}

export type DialogOf<Name extends Dialog['name']> = Extract<Dialog, { name: Name }>;

export interface Question<Answer extends string = string> {
  readonly title: string;
  readonly text: string | readonly string[];
  /** The files that it is about, which are shown by picture and name. */
  readonly files?: readonly FileVersion[];
  /** The label of each button beside Cancel, by its id. The last is the default, unless the question is grave. */
  readonly answers: Readonly<Record<Answer, string>>;
  readonly isGrave?: true;
}

export interface QueuedImage extends ImageToImport {
  readonly key: number;
}

export interface DialogsState {
  readonly dialog?: Dialog;
  /** It stands above any dialog. The `key` tells it from an earlier question in the same words. */
  readonly question?: Question & { readonly key: number };
  /** Images that wait for the import dialog. */
  readonly imports: readonly QueuedImage[];
  readonly importsDone: number;
  /** The font dialog. Without a file, it starts on an installed font. */
  readonly font?: { readonly file?: ImageToImport };
}

export class DialogsStore extends Store<DialogsState> {
  #nextKey = 0;
  #resolve: ((answer: string | undefined) => void) | undefined;

  constructor() {
    super({ imports: [], importsDone: 0 });
  }

  get isAnyOpen(): boolean {
    const { dialog, question, font, imports } = this.state;
    return (dialog ?? question ?? font) !== undefined || imports.length > 0;
  }

  /** Does nothing while another is open, so that an export under way is never cut short. */
  open(dialog: Dialog): void {
    this.set({ dialog: this.state.dialog ?? dialog });
  }

  /** Does nothing unless a dialog of that name is still open. Without `next`, it closes. */
  replace(name: Dialog['name'], next: Dialog | undefined): void {
    if (this.state.dialog?.name === name) this.set({ dialog: next });
  }

  readonly close = (): void => this.set({ dialog: undefined });

  /** Undefined if the user cancels, or another question comes first. */
  ask<const Answer extends string>(question: Question<Answer>): Promise<Answer | undefined> {
    this.#resolve?.(undefined);
    this.set({ question: { ...question, key: this.#nextKey++ } });
    return new Promise((resolve) => (this.#resolve = resolve as (answer: string | undefined) => void));
  }

  answer(id: string | undefined): void {
    this.set({ question: undefined });
    this.#resolve?.(id);
  }

  queueImports(images: readonly ImageToImport[]): void {
    const queued = images.map((image) => ({ ...image, key: this.#nextKey++ }));
    this.set({ imports: [...this.state.imports, ...queued] });
  }

  /** Takes so many off the queue, or all. */
  finishImports(count: number = Infinity): void {
    const { imports, importsDone } = this.state;
    this.set({
      imports: imports.slice(count),
      importsDone: count < imports.length ? importsDone + count : 0,
    });
  }

  openFont(file?: ImageToImport): void {
    this.set({ font: { file } });
  }

  readonly closeFont = (): void => this.set({ font: undefined });
}
