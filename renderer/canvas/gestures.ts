import type { Point } from 'ric-core';
import { shallow } from 'zustand/shallow';
import { pixelAt } from '../model/viewport';
import type { App } from '../state/commands';
import { ARROWS, devicePointOn } from '../ui/drag';

/** A press that moves less than this many CSS pixels is a click. */
const CLICK_SLACK = 4;
/** Wheel movement for one step of zoom. A touchpad's pinch comes as a wheel with Ctrl, in far smaller units. */
const WHEEL_STEP = 50;
const PINCH_STEP = 20;
/** Two fingers on a touch screen zoom a step each time their distance changes by this factor. */
const SPREAD_STEP = 1.35;
const KEY_PAN = 48;

/** Makes the canvas zoom, pan and pick. Returns what undoes that. */
export function attachGestures({ camera, display, pointer, ipc }: App, canvas: HTMLElement): () => void {
  const listening = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => canvas.addEventListener(type, listener, { signal: listening.signal, passive: false });

  const devicePoint = (event: MouseEvent): Point => devicePointOn(canvas, event);
  const notePixel = (event: MouseEvent): void => {
    const pixel = pixelAt(devicePoint(event), camera.placement);
    if (!shallow(pixel, pointer.state.pixel)) pointer.put({ pixel });
  };

  let wheelTravel = 0;
  on('wheel', (event) => {
    event.preventDefault();
    wheelTravel = wheelTravel * event.deltaY > 0 ? wheelTravel + event.deltaY : event.deltaY;
    if (Math.abs(wheelTravel) < (event.ctrlKey ? PINCH_STEP : WHEEL_STEP)) return;
    camera.zoomStep(wheelTravel < 0 ? 1 : -1, devicePoint(event));
    wheelTravel = 0;
    notePixel(event);
  });

  const pressed = new Map<number, Point>();
  let travel = 0;
  let lastSpread: number | undefined;
  const pinch = (a: Point, b: Point): void => {
    const spread = Math.hypot(a.x - b.x, a.y - b.y);
    lastSpread ??= spread;
    if (Math.max(spread / lastSpread, lastSpread / spread) < SPREAD_STEP) return;
    camera.zoomStep(spread > lastSpread ? 1 : -1, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    lastSpread = spread;
  };

  on('pointerdown', (event) => {
    if (event.button > 1) return;
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, devicePoint(event));
    travel = pressed.size > 1 ? Infinity : 0;
    lastSpread = undefined;
  });
  on('pointermove', (event) => {
    const from = pressed.get(event.pointerId);
    if (from) {
      const to = devicePoint(event);
      pressed.set(event.pointerId, to);
      travel += Math.hypot(to.x - from.x, to.y - from.y);
      const [first, second] = pressed.values();
      if (second) pinch(first!, second);
      else camera.pan({ x: to.x - from.x, y: to.y - from.y });
    }
    notePixel(event);
  });
  on('pointerup', (event) => {
    const { x, y } = pixelAt(devicePoint(event), camera.placement);
    if (pressed.delete(event.pointerId) && travel < CLICK_SLACK * devicePixelRatio)
      void display.pickPixel(x, y);
  });
  on('pointercancel', ({ pointerId }) => pressed.delete(pointerId));
  on('pointerleave', () => pointer.put({ pixel: undefined }));
  on('dblclick', (event) => camera.toggleCloseZoom(devicePoint(event)));
  on('contextmenu', () => void ipc.showContextMenu('canvas'));

  on('keydown', (event) => {
    const direction = ARROWS[event.key];
    if (!direction || !event.shiftKey) return;
    event.preventDefault();
    camera.pan({ x: -direction.x * KEY_PAN * devicePixelRatio, y: direction.y * KEY_PAN * devicePixelRatio });
  });

  return () => {
    listening.abort();
    pointer.put({ pixel: undefined });
  };
}
