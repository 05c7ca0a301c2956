import { create } from 'zustand';
import type { ImageToImport, Startup } from '../ipc';
import type { FileVersion } from '../workers/thumbnails';

export type DialogName =
  | 'export'
  | 'export-gallery'
  | 'export-selection'
  | 'print'
  | 'rename'
  | 'resize'
  | 'connect'
  | 'send'
  | 'play'
  | 'brick-work'
  | 'mirror'
  | 'shortcuts'
  | 'about';

export interface Question<Answer extends string = string> {
  readonly title: string;
  readonly text: string | readonly string[];
  /** The files that are at stake, which are shown by picture and name. */
  readonly files?: readonly FileVersion[];
  /** The buttons beside Cancel. The last is the default, unless the question is grave. */
  readonly answers: readonly Answer[];
  readonly isGrave?: true;
}

export interface OpenQuestion extends Question {
  /** Tells it from an earlier question in the same words. */
  readonly id: number;
  readonly answer: (answer: string | undefined) => void;
}

export interface QueuedImage extends ImageToImport {
  readonly key: number;
}

interface Session extends Pick<Startup, 'recent' | 'shortcuts' | 'versions'> {
  readonly dialog?: DialogName;
  /** It stands above any dialog. */
  readonly question?: OpenQuestion;
  /** The guide takes the inspector's place. It is no dialog, and blocks nothing. */
  readonly isGuideOpen: boolean;
  /** Images that wait for the import dialog. */
  readonly imports: readonly QueuedImage[];
  readonly importsDone: number;
  /** The font dialog. Without a file, it starts on an installed font. */
  readonly font?: { readonly file?: ImageToImport };
}

export const useSession = create<Session>(() => ({
  recent: [],
  shortcuts: [],
  versions: { app: '', electron: '' },
  isGuideOpen: false,
  imports: [],
  importsDone: 0,
}));

export function hasDialog(): boolean {
  const { dialog, question, font, imports } = useSession.getState();
  return (dialog ?? question ?? font) !== undefined || imports.length > 0;
}

/** One dialog at a time: an export under way is never swept aside. */
export function openDialog(dialog: DialogName): void {
  useSession.setState((session) => ({ dialog: session.dialog ?? dialog }));
}

export function closeDialog(): void {
  useSession.setState({ dialog: undefined });
}

export function openGuide(): void {
  useSession.setState({ isGuideOpen: true });
}

export function closeGuide(): void {
  useSession.setState({ isGuideOpen: false });
}

let questionCount = 0;

/** Undefined if the user cancels, or another question comes first. */
export function ask<const Answer extends string>(question: Question<Answer>): Promise<Answer | undefined> {
  useSession.getState().question?.answer(undefined);
  return new Promise((resolve) => {
    const answer = (given: string | undefined): void => {
      useSession.setState({ question: undefined });
      resolve(given as Answer | undefined);
    };
    useSession.setState({ question: { ...question, id: questionCount++, answer } });
  });
}

let importCount = 0;

export function queueImports(images: readonly Omit<QueuedImage, 'key'>[]): void {
  const queued = images.map((image) => ({ ...image, key: importCount++ }));
  useSession.setState(({ imports }) => ({ imports: [...imports, ...queued] }));
}

/** Takes so many off the queue, or all. */
export function finishImports(count: number = Infinity): void {
  useSession.setState(({ imports, importsDone }) => ({
    imports: imports.slice(count),
    importsDone: count < imports.length ? importsDone + count : 0,
  }));
}

export function openNewFont(): void {
  useSession.setState({ font: {} });
}

export function closeFont(): void {
  useSession.setState({ font: undefined });
}
