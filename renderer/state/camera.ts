import { encloses, SCREEN, union, type Point, type Rect } from 'ric-core';
import { clamp } from 'ric-core/internal';
import { shallow } from 'zustand/shallow';
import {
  nextZoom,
  panBy,
  place,
  showsGrid,
  zoomAround,
  type Camera,
  type Placement,
  type Viewport,
} from '../model/viewport';
import { Store } from './store';

export interface CameraState {
  readonly camera: Camera;
  /** What the camera is aimed at. */
  readonly frame: Rect;
  readonly viewport: Viewport;
}

export class CameraStore extends Store<CameraState> {
  #fileId: number | undefined;

  constructor() {
    super({ camera: { zoom: 'fit' }, frame: SCREEN, viewport: { width: 0, height: 0, ratio: 1 } });
  }

  get placement(): Placement {
    const { camera, frame, viewport } = this.state;
    return place(camera, frame, viewport);
  }

  get isCloseEnoughForGrid(): boolean {
    return showsGrid(this.placement, this.state.viewport);
  }

  /** The zoom outlasts a change of file, and the pan a change within one. */
  aimAt(fileId: number, picture: Rect, motion?: 'files' | 'parameter'): void {
    const { camera, frame } = this.state;
    // Files that are flipped through share one frame, or they would not line up.
    if (motion === 'files') {
      if (!encloses(frame, picture)) this.set({ frame: union(frame, picture) });
    } else if (fileId !== this.#fileId) this.set({ frame: picture, camera: { zoom: camera.zoom } });
    // A parameter may move the drawing's edges; following them would make the picture jump.
    else if (!motion && !shallow(frame, picture)) this.set({ frame: picture });
    this.#fileId = fileId;
  }

  changeViewport(changes: Partial<Viewport>): void {
    this.set({ viewport: { ...this.state.viewport, ...changes } });
  }

  /** `at` is in device pixels, and defaults to the middle of the canvas. */
  zoomTo(zoom: Camera['zoom'], at?: Point): void {
    const { camera, frame, viewport } = this.state;
    const anchor = at ?? { x: viewport.width / 2, y: viewport.height / 2 };
    this.set({ camera: zoom === 'fit' ? { zoom } : zoomAround(zoom, anchor, camera, frame, viewport) });
  }

  zoomStep(direction: 1 | -1, at?: Point): void {
    const { camera, frame, viewport } = this.state;
    const zoom = nextZoom(direction, camera, frame, viewport);
    if (zoom !== undefined) this.zoomTo(zoom, at);
  }

  /** Between the whole picture and a close look at one spot. */
  toggleCloseZoom(at: Point): void {
    const { camera, frame, viewport } = this.state;
    const fitted = place({ zoom: 'fit' }, frame, viewport).scale / viewport.ratio;
    this.zoomTo(camera.zoom === 'fit' ? clamp(Math.round(fitted * 3), 8, 64) : 'fit', at);
  }

  pan(by: Point): void {
    const { camera, frame, viewport } = this.state;
    this.set({ camera: panBy(by, camera, frame, viewport) });
  }
}
