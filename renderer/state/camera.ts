import { encloses, rectOf, SCREEN, union, type Point, type Rect } from 'ric-core';
import { clamp } from 'ric-core/internal';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import {
  nextZoom,
  panBy,
  pixelAt,
  place,
  showsGrid,
  zoomAround,
  type Camera,
  type Placement,
  type Viewport,
} from '../model/viewport';
import { isAdjusting, useControls } from './controls';
import { bitmapOnCanvas, pictureOf, useDocument } from './display';
import { useEditing } from './editing';

interface CameraState {
  readonly camera: Camera;
  /** What the camera is aimed at. */
  readonly frame: Rect;
  readonly viewport: Viewport;
}

export const useCamera = create<CameraState>(() => ({
  camera: { zoom: 'fit' },
  frame: SCREEN,
  viewport: { width: 0, height: 0, ratio: 1 },
}));

/** The picture pixel under the pointer. */
export const usePointer = create<{ pixel?: Point }>(() => ({}));

/** Keeps the camera on the picture: the zoom outlasts a change of file, and the pan a change within one. */
export function followPicture(): void {
  let fileId: number | undefined;
  const aim = (): void => {
    const picture = pictureOf(useDocument.getState().shown);
    if (!picture) return;
    const { camera, frame } = useCamera.getState();
    const next = rectOf(bitmapOnCanvas(useDocument.getState())!);
    // Files that are flipped through share one frame, or they would not line up.
    if (useControls.getState().playing === 'files') {
      if (!encloses(frame, next)) useCamera.setState({ frame: union(frame, next) });
    } else if (picture.item.id !== fileId) useCamera.setState({ frame: next, camera: { zoom: camera.zoom } });
    // A parameter may move the drawing's edges; following them would make the picture jump.
    else if (!isAdjusting(useControls.getState()) && !shallow(frame, next))
      useCamera.setState({ frame: next });
    fileId = picture.item.id;
  };
  useDocument.subscribe(aim);
  useControls.subscribe(aim);
  useEditing.subscribe(({ draft }, before) => {
    if (!draft !== !before.draft)
      useCamera.setState(({ viewport }) => ({ viewport: { ...viewport, isEdited: !!draft } }));
  });
}

/** `at` is in device pixels, and defaults to the middle of the canvas. */
export function zoomTo(zoom: Camera['zoom'], at?: Point): void {
  useCamera.setState(({ camera, frame, viewport }) => ({
    camera:
      zoom === 'fit'
        ? { zoom }
        : zoomAround(zoom, at ?? { x: viewport.width / 2, y: viewport.height / 2 }, camera, frame, viewport),
  }));
}

export function zoomStep(direction: 1 | -1, at?: Point): void {
  const { camera, frame, viewport } = useCamera.getState();
  const zoom = nextZoom(direction, camera, frame, viewport);
  if (zoom !== undefined) zoomTo(zoom, at);
}

/** Between the whole picture and a close look at one spot. */
export function toggleCloseZoom(at: Point): void {
  const { camera, frame, viewport } = useCamera.getState();
  const fitted = place({ zoom: 'fit' }, frame, viewport).scale / viewport.ratio;
  zoomTo(camera.zoom === 'fit' ? clamp(Math.round(fitted * 3), 8, 64) : 'fit', at);
}

export function isCloseEnoughForGrid({ camera, frame, viewport }: CameraState): boolean {
  return showsGrid(place(camera, frame, viewport), viewport);
}

export function pan(by: Point): void {
  useCamera.setState(({ camera, frame, viewport }) => ({ camera: panBy(by, camera, frame, viewport) }));
}

export function placementNow(): Placement {
  const { camera, frame, viewport } = useCamera.getState();
  return place(camera, frame, viewport);
}

export function devicePointOn(canvas: HTMLCanvasElement, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = canvas.getBoundingClientRect();
  return { x: (clientX - left) * devicePixelRatio, y: (clientY - top) * devicePixelRatio };
}

export function pixelOn(canvas: HTMLCanvasElement, event: MouseEvent): Point {
  return pixelAt(devicePointOn(canvas, event), placementNow());
}
