import { rectOf, type Bitmap, type Rect, type RicFile } from 'ric-core';
import { shallow } from 'zustand/shallow';
import { coalesce } from '../model/coalesce';
import { documentOf } from '../model/draft';
import type { Item } from '../model/gallery-item';
import type { SceneRequest } from '../model/scene';
import type { SceneDrawer } from '../model/scene-drawer';
import { pictureOf, type Failure, type Opened, type Picture, type Shown } from '../model/shown';
import { scenesInWorker, scenesOnPage, type Scenes } from '../workers/scenes';
import type { Basics } from './basics';
import { isAdjusting } from './viewer-controls';
import { Store } from './store';

export interface DisplayState {
  /** The selected file, or the draft of it. The last one stays on show until the next is ready, so nothing flickers. */
  readonly shown?: Shown;
  readonly isLoading: boolean;
  /** What the editor has put on the canvas in place of the scene: a frame, a letter, or a stroke under way. */
  readonly paper?: Bitmap;
}

export function bitmapOnCanvas({ shown, paper }: DisplayState): Bitmap | undefined {
  return paper ?? pictureOf(shown)?.scene.bitmap;
}

/** What is on the canvas. It draws the file that it was last given again at every `refresh`. */
export class Display extends Store<DisplayState> {
  #scenes: Scenes | undefined;
  #redraw: (() => void) | undefined;

  constructor(private readonly needs: Basics) {
    super({ isLoading: false }, () => this.#afterChange());
  }

  get picture(): Picture | undefined {
    return pictureOf(this.state.shown);
  }

  /** The view, the parameters or the current frame may have changed. */
  refresh(): void {
    this.#redraw?.();
    this.#afterChange();
  }

  /** Stops drawing the file that is shown, which stays on the canvas. */
  stopDrawing(): void {
    this.#scenes?.stop?.();
    this.#scenes = this.#redraw = undefined;
  }

  /** Gives the scenes that `draw` must be called with. */
  open(bytes: Uint8Array, file: RicFile): Scenes {
    this.stopDrawing();
    return (this.#scenes = scenesOnPage(bytes, file) ?? scenesInWorker(this.needs.startThread, bytes));
  }

  /** Shows a file once its scene is drawn, on paper that holds at least `paper`. Does nothing if another was opened since. */
  draw(opened: Opened, scenes: Scenes, paper?: Rect, drawn?: SceneRequest): void {
    if (scenes !== this.#scenes) return;
    let lastRequest = drawn;
    this.#redraw = coalesce(async () => {
      const request = this.#sceneRequest(opened.item, paper);
      if (shallow(request, lastRequest)) return;
      lastRequest = request;
      const scene = await scenes.scene(request);
      if (this.#scenes !== scenes) return;
      const { draft } = this.needs.editing;
      // A stroke among records gives way to the drawing that holds it.
      const isSketchOver = documentOf(draft)?.kind === 'records' && !draft!.isPenDown;
      this.set({
        ...(this.picture?.file === opened.file
          ? { shown: { ...this.picture, scene } }
          : { shown: { ...opened, scene }, isLoading: false }),
        ...(isSketchOver && { paper: undefined }),
      });
    });
    this.#redraw();
  }

  /** Shows a light file before this call returns, so that it is rendered together with its selection. */
  drawAtOnce(opened: Opened, drawer: SceneDrawer): void {
    const request = this.#sceneRequest(opened.item);
    this.set({ shown: { ...opened, scene: drawer.scene(request) }, isLoading: false });
    this.draw(opened, (this.#scenes = drawer), undefined, request);
  }

  /** With no file to wait for, the canvas is cleared. */
  waitFor(item: Item | undefined): void {
    this.set({ paper: undefined, isLoading: item !== undefined, ...(!item && { shown: undefined }) });
  }

  /** A script that has come to have a mistake keeps its last good picture. */
  showFailure(failure: Failure): void {
    const { item, mistake } = failure;
    const last = mistake && this.#scenes && this.picture?.item.id === item.id ? this.picture : undefined;
    if (!last) this.stopDrawing();
    this.set({ shown: last ? { ...last, item, outdatedBy: failure } : failure, isLoading: false });
  }

  /** The edited file has a new name or place. */
  showAs(item: Item): void {
    if (this.state.shown) this.set({ shown: { ...this.state.shown, item } });
  }

  showPaper(paper: Bitmap | undefined): void {
    this.set({ paper });
  }

  /** Selects the record that last painted a pixel, or none. */
  async pickPixel(x: number, y: number): Promise<void> {
    const { controls } = this.needs;
    const { view, call } = this.picture?.scene ?? {};
    if (!view || !call || this.state.isLoading || !controls.state.showsRecords) return;
    controls.selectRecord(await this.#scenes?.pick(x, y, view, call, controls.state.recordCount));
  }

  #afterChange(): void {
    const { camera, controls, editing } = this.needs;
    editing.state.editor?.followView();
    const motion =
      controls.state.playing === 'files' ? 'files' : isAdjusting(controls.state) ? 'parameter' : undefined;
    if (this.picture) camera.aimAt(this.picture.item.id, rectOf(bitmapOnCanvas(this.state)!), motion);
  }

  #sceneRequest({ id }: Item, paper?: Rect): SceneRequest {
    const { preferences, controls, editing } = this.needs;
    const { view, firmware } = preferences.state;
    const { inputsByFile, showsRecords, showsDifference, recordCount, selectedRecord } = controls.state;
    const { draft } = editing;
    return {
      view,
      firmware,
      isHurried: isAdjusting(controls.state) && !showsDifference && !draft,
      paper,
      inputs: inputsByFile[id],
      frame: documentOf(draft)?.kind === 'animation' ? draft!.history.present.current : undefined,
      ...(showsRecords && { recordCount, selectedRecord }),
    };
  }
}
