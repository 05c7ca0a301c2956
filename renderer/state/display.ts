import { describeKind, parseRic, type Bitmap, type Rect, type RicFile } from 'ric-core';
import { areEqual, isPictureGuess, KIND_NAMES, messageOf } from 'ric-core/internal';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { ipc, type Contents, type Entry } from '../ipc';
import { coalesce } from '../model/coalesce';
import { asRic, type Mistake, type Readable } from '../workers/converter';
import { examine, examineAtOnce, type Examination } from '../workers/scenes';
import { initialInputs, type Inputs } from '../model/call-inputs';
import type { Scene, SceneRequest } from '../model/scene';
import type { FileFacts } from '../model/file-facts';
import { isAdjusting, leaveFile, setInputs, useControls } from './controls';
import { currentDraft, editedDocument, useEditing } from './editing';
import { useGallery, type Item } from './gallery';
import { neighbours } from './neighbours';
import { isRushing, usePace } from './fast-stepping';
import { usePreferences } from './preferences';

/** A file whose bytes could be read. */
export interface Opened {
  readonly item: Item;
  readonly bytes: Uint8Array;
  readonly file: RicFile;
  readonly facts: FileFacts;
}

export interface Picture extends Opened {
  readonly scene: Scene;
  /** Set while this is the last good picture of a script that now has a mistake. */
  readonly outdatedBy?: Failure;
}

/** A file of which nothing can be drawn. */
export interface Failure {
  readonly item: Item;
  readonly title: string;
  readonly problem: string;
  readonly bytes?: Uint8Array;
  /** Whether it is an image under a wrong name. */
  readonly isImage?: boolean;
  readonly mistake?: Mistake;
}

export type Shown = Picture | Failure;

interface DocumentState {
  /** The selected file, or the draft of it. The last one stays on show until the next is ready, so nothing flickers. */
  readonly shown?: Shown;
  readonly isLoading: boolean;
  /** What the editor has put on the canvas in place of the scene: a frame, a letter, or a stroke under way. */
  readonly paper?: Bitmap;
}

/** Only this file sets it: from the selected file, or while there is a draft from what the editor hands over. */
export const useDocument = create<DocumentState>(() => ({ isLoading: false }));

export function bitmapOnCanvas({ shown, paper }: DocumentState): Bitmap | undefined {
  return paper ?? pictureOf(shown)?.scene.bitmap;
}

export function pictureOf(shown: Shown | undefined): Picture | undefined {
  return shown && 'scene' in shown ? shown : undefined;
}

export function shownPicture(): Picture | undefined {
  return pictureOf(useDocument.getState().shown);
}

export function useInputs({ item, facts }: Opened): Inputs {
  return useControls(({ inputsByFile }) => inputsByFile[item.id]) ?? initialInputs(facts);
}

export function inputsOf({ item, facts }: Opened): Inputs {
  return useControls.getState().inputsByFile[item.id] ?? initialInputs(facts);
}

export function changeInputs(opened: Opened, change: (inputs: Inputs) => Partial<Inputs>): void {
  const inputs = inputsOf(opened);
  setInputs(opened.item.id, { ...inputs, ...change(inputs) });
}

let offered: { id: number; contents: Contents } | undefined;
let examination: Examination | undefined;
let redraw: (() => void) | undefined;
/** A file that is shown from bytes that were read ahead, and has not been compared with the disk since. */
let unconfirmed: Opened | undefined;

/** Spares the round trip for a file whose contents came with the news that it was opened. */
export function offerContents(id: number, contents: Contents): void {
  // Nothing is loaded while there is a draft, and by its end the file may have been saved again.
  offered = currentDraft() ? undefined : { id, contents };
}

function stopExamining(): void {
  redraw = undefined;
  unconfirmed = undefined;
  examination?.close();
  examination = undefined;
}

export function followSelection(): void {
  useGallery.subscribe(({ selected }, before) => {
    // While there is a draft, the editor says what is shown.
    if (selected === before.selected || currentDraft()) return;
    // A file that has only changed on disk keeps its selected record, and its picture until the next is ready.
    if (selected?.id !== before.selected?.id) {
      stopExamining();
      leaveFile();
      if (selected && showReadAhead(selected)) return;
    }
    useDocument.setState(selected ? { isLoading: true } : { shown: undefined, isLoading: false });
    if (selected) void load(selected);
  });
  useEditing.subscribe(({ draft }, before) => {
    const { selected } = useGallery.getState();
    const { shown } = useDocument.getState();
    if (draft && shown && before.draft && draft.item !== before.draft.item && selected?.id === draft.item.id)
      useDocument.setState({ shown: { ...shown, item: selected } });
    if (draft?.history.present.page !== before.draft?.history.present.page) redraw?.();
    if (draft || !before.draft) return;
    stopExamining();
    useDocument.setState({
      paper: undefined,
      isLoading: selected !== undefined,
      ...(!selected && { shown: undefined }),
    });
    if (selected) void load(selected);
  });
  usePace.subscribe(() => void confirmReadAhead());
  usePreferences.subscribe(() => redraw?.());
  useControls.subscribe(() => redraw?.());
}

/** Selects the record that last painted a pixel, or none. */
export async function pickPixel(x: number, y: number): Promise<void> {
  const { view, call } = shownPicture()?.scene ?? {};
  if (!view || !call || useDocument.getState().isLoading || !useControls.getState().showsRecords) return;
  useControls.setState({
    selectedRecord: await examination?.pick(x, y, view, call, useControls.getState().recordCount),
  });
}

/** Shows an edited file in place of the selected one, on paper that holds at least `paper`. */
export async function showEdited(bytes: Uint8Array, paper: Rect): Promise<void> {
  const file = parseRic(bytes);
  stopExamining();
  const examining = (examination = examine(bytes, file));
  const facts = await examining.facts();
  const item = useGallery.getState().selected;
  if (item && examination === examining)
    keepDrawing({ item, bytes, file, facts }, examining, undefined, paper);
}

/** It is on the canvas at once. All that is said about the file waits for `showEdited`. */
export function showPaper(paper: Bitmap | undefined): void {
  useDocument.setState({ paper });
}

/** The contents of files of the gallery, with any edits that are not saved yet. */
export async function readWithEdits(entries: readonly Entry[]): Promise<Readable[]> {
  const contents = await ipc.readFiles(entries.map(({ id }) => id));
  const { draft, parts } = useEditing.getState();
  return entries.map(({ id }, index) =>
    id === draft?.item.id ? { bytes: parts!.editedBytes(), isRic: true } : contents[index]!,
  );
}

/** Shows a file in the same render as its selection, if it is at hand and is a picture that is quick to draw. */
function showReadAhead(item: Item): boolean {
  const bytes = neighbours.bytesOf(item);
  if (!bytes) return false;
  try {
    const file = parseRic(bytes);
    const examining = examineAtOnce(bytes, file);
    if (!examining || file.ops.length === 0 || examining.facts().nature.kind === 'not-ric') return false;
    const opened = { item, bytes, file, facts: examining.facts() };
    const request = sceneRequest(item);
    const scene = examining.scene(request);
    examination = examining;
    unconfirmed = opened;
    useDocument.setState({ shown: { ...opened, scene }, isLoading: false });
    keepDrawing(opened, examining, request);
  } catch {
    // `load` meets the same fault, and says what it is.
    return false;
  }
  void confirmReadAhead();
  return true;
}

/** Not every drive reports its changes, so the file that the user stops at is read once more. */
async function confirmReadAhead(): Promise<void> {
  if (!unconfirmed || isRushing()) return;
  const { item, bytes } = unconfirmed;
  unconfirmed = undefined;
  const now = await contentsOf(item);
  if ('bytes' in now && areEqual(now.bytes, bytes)) return;
  neighbours.forget(item);
  if (useGallery.getState().selected === item && !currentDraft()) await load(item);
}

async function load(item: Item): Promise<void> {
  const isCurrent = (): boolean => useGallery.getState().selected === item && !currentDraft();
  const show = (shown: Shown): void => useDocument.setState({ shown, isLoading: false });
  const title = 'Cannot show this file';
  try {
    const contents = await asRic(item, await contentsOf(item));
    if (!isCurrent()) return;
    const last = shownPicture();
    if ('problem' in contents && contents.mistake && last?.item.id === item.id && examination)
      return show({ ...last, item, outdatedBy: { item, title, ...contents } });
    stopExamining();
    if ('problem' in contents) return show({ item, title, ...contents });

    const { bytes } = contents;
    const file = parseRic(bytes);
    const examining = (examination = examine(bytes, file));
    const facts = await examining.facts();
    if (!isCurrent()) return;
    const { nature } = facts;
    if (nature.kind === 'not-ric' || file.ops.length === 0) {
      const problem = nature.kind === 'not-ric' ? describeKind(nature) : file.diagnostics[0]!.message;
      return show({
        item,
        title: KIND_NAMES[nature.kind],
        problem,
        bytes,
        isImage: nature.guess && isPictureGuess(nature.guess),
      });
    }
    keepDrawing({ item, bytes, file, facts }, examining);
  } catch (error) {
    if (isCurrent()) show({ item, title, problem: messageOf(error) });
  }
}

/** Shows a file, and shows it again at every change of view or parameters. `drawn` is on show already. */
function keepDrawing(opened: Opened, examining: Examination, drawn?: SceneRequest, paper?: Rect): void {
  let lastRequest = drawn;
  redraw = coalesce(async () => {
    const request = sceneRequest(opened.item, paper);
    if (shallow(request, lastRequest)) return;
    lastRequest = request;
    const scene = await examining.scene(request);
    if (examination !== examining) return;
    const last = shownPicture();
    // A stroke among records gives way to the drawing that holds it.
    const isSketchOver = editedDocument()?.kind === 'records' && !currentDraft()!.isPenDown;
    useDocument.setState({
      ...(last?.file === opened.file
        ? { shown: { ...last, scene } }
        : { shown: { ...opened, scene }, isLoading: false }),
      ...(isSketchOver && { paper: undefined }),
    });
  });
  redraw();
}

async function contentsOf({ id }: Item): Promise<Contents> {
  const ready = offered?.id === id ? offered.contents : undefined;
  offered = undefined;
  return ready ?? (await ipc.readFiles([id]))[0]!;
}

function sceneRequest({ id }: Item, paper?: Rect): SceneRequest {
  const { view, firmware } = usePreferences.getState();
  const controls = useControls.getState();
  const { inputsByFile, showsRecords, showsDifference, recordCount, selectedRecord } = controls;
  const isHurried = isAdjusting(controls) && !showsDifference && !currentDraft();
  return {
    view,
    firmware,
    isHurried,
    paper,
    inputs: inputsByFile[id],
    frame: editedDocument()?.kind === 'animation' ? currentDraft()!.history.present.page : undefined,
    ...(showsRecords && { recordCount, selectedRecord }),
  };
}
