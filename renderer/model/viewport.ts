import { fitScale, intersection, type Point, type Rect } from 'ric-core';
import { clamp } from 'ric-core/internal';

// Pure geometry. A "scale" is device pixels to a picture pixel: a whole number, or one over a whole number.
// A "zoom" is the same in CSS pixels, which is what the user asks for and reads.

/** The canvas in device pixels, with `ratio` of them to a CSS pixel. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly ratio: number;
  /** While editing the picture gets more of the canvas, and its grid sooner. */
  readonly isEdited?: boolean;
}

export interface Camera {
  readonly zoom: number | 'fit';
  /** The point in the middle of the canvas, in brick coordinates. Defaults to the middle of the picture. */
  readonly centre?: Point;
}

/** Where the picture lies: the scale, and the device position of the lower-left corner of pixel (0, 0). */
export interface Placement {
  readonly scale: number;
  readonly originX: number;
  readonly originY: number;
}

const ZOOM_STEPS = [1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64];
/** Fitted any larger, a tiny picture is only blocks. */
const LARGEST_FIT = 32;
const VIEWING = { gridFromZoom: 12, margin: { x: 16, y: 8 } };
const EDITING = { gridFromZoom: 6, margin: { x: 8, y: 6 } };

function scaleFor(zoom: Camera['zoom'], frame: Rect, { width, height, ratio, isEdited }: Viewport): number {
  if (zoom === 'fit') {
    const { margin } = isEdited ? EDITING : VIEWING;
    const fitted = fitScale(frame, width - 2 * margin.x * ratio, height - 2 * margin.y * ratio);
    return Math.min(fitted, Math.round(LARGEST_FIT * ratio));
  }
  const exact = zoom * ratio;
  return exact >= 1 ? Math.round(exact) : 1 / Math.round(1 / exact);
}

export function place({ zoom, centre }: Camera, frame: Rect, viewport: Viewport): Placement {
  const scale = scaleFor(zoom, frame, viewport);
  const { x, y } = centre && zoom !== 'fit' ? keepInside(centre, frame) : middleOf(frame);
  return {
    scale,
    originX: Math.round(viewport.width / 2 - x * scale),
    originY: Math.round(viewport.height / 2 + y * scale),
  };
}

export function showsGrid({ scale }: Placement, { ratio, isEdited }: Viewport): boolean {
  return scale >= Math.round((isEdited ? EDITING : VIEWING).gridFromZoom * ratio);
}

/** The next step in or out, if there is one. Only a picture too large for the canvas goes below 1×. */
export function nextZoom(
  direction: 1 | -1,
  camera: Camera,
  frame: Rect,
  viewport: Viewport,
): number | undefined {
  const scaleOf = (zoom: Camera['zoom']): number => scaleFor(zoom, frame, viewport);
  const now = scaleOf(camera.zoom);
  const steps = ZOOM_STEPS.filter((step) => step >= 1 || scaleOf(step * 2) > scaleOf('fit'));
  return direction > 0
    ? steps.find((step) => scaleOf(step) > now)
    : steps.findLast((step) => scaleOf(step) < now);
}

/** The camera at another zoom, with what lies at the device point `at` staying there. */
export function zoomAround(zoom: number, at: Point, camera: Camera, frame: Rect, viewport: Viewport): Camera {
  const anchor = toBrick(at, place(camera, frame, viewport));
  const scale = scaleFor(zoom, frame, viewport);
  const centre = {
    x: anchor.x - (at.x - viewport.width / 2) / scale,
    y: anchor.y + (at.y - viewport.height / 2) / scale,
  };
  return { zoom, centre };
}

/** The camera after the picture is dragged by some device pixels. A fitted picture stays put. */
export function panBy({ x: right, y: down }: Point, camera: Camera, frame: Rect, viewport: Viewport): Camera {
  if (camera.zoom === 'fit') return camera;
  const scale = scaleFor(camera.zoom, frame, viewport);
  const { x, y } = keepInside(camera.centre ?? middleOf(frame), frame);
  return { ...camera, centre: keepInside({ x: x - right / scale, y: y + down / scale }, frame) };
}

export function toBrick({ x, y }: Point, { scale, originX, originY }: Placement): Point {
  return { x: (x - originX) / scale, y: (originY - y) / scale };
}

/** The picture pixel under a device pixel. */
export function pixelAt({ x, y }: Point, placement: Placement): Point {
  const point = toBrick({ x: Math.floor(x) + 0.5, y: Math.floor(y) + 0.5 }, placement);
  return { x: Math.floor(point.x), y: Math.floor(point.y) };
}

/** A brick rectangle in device pixels, from its top-left. */
export function toDevice(
  { left, bottom, width, height }: Rect,
  { scale, originX, originY }: Placement,
): Point & { width: number; height: number } {
  return {
    x: originX + left * scale,
    y: originY - (bottom + height) * scale,
    width: width * scale,
    height: height * scale,
  };
}

/** The part of a picture that is on the canvas. When reduced, it spans whole device pixels. */
export function visiblePart(picture: Rect, placement: Placement, viewport: Viewport): Rect {
  const lowerLeft = toBrick({ x: 0, y: viewport.height }, placement);
  const upperRight = toBrick({ x: viewport.width, y: 0 }, placement);
  const part = intersection(picture, spanning(lowerLeft, upperRight, 1));
  const corner = { x: part.left + part.width, y: part.bottom + part.height };
  return spanning({ x: part.left, y: part.bottom }, corner, Math.max(Math.round(1 / placement.scale), 1));
}

function spanning(from: Point, to: Point, step: number): Rect {
  const left = Math.floor(from.x / step) * step;
  const bottom = Math.floor(from.y / step) * step;
  return {
    left,
    bottom,
    width: Math.ceil(to.x / step) * step - left,
    height: Math.ceil(to.y / step) * step - bottom,
  };
}

function middleOf({ left, bottom, width, height }: Rect): Point {
  return { x: left + width / 2, y: bottom + height / 2 };
}

/** The picture cannot be pushed past the middle of the canvas, so it is never lost. */
function keepInside({ x, y }: Point, { left, bottom, width, height }: Rect): Point {
  return { x: clamp(x, left, left + width), y: clamp(y, bottom, bottom + height) };
}

export function zoomLabel(camera: Camera, frame: Rect, viewport: Viewport): string {
  const zoom = camera.zoom === 'fit' ? scaleFor('fit', frame, viewport) / viewport.ratio : camera.zoom;
  return zoom > 0.5 ? `${Number(zoom.toFixed(1))}×` : `1/${Math.round(1 / zoom)}×`;
}
