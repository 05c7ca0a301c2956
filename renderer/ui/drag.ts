import type { PointerEvent } from 'react';
import type { Point } from 'ric-core';

/** Calls `onMove` with how far the pointer has gone, in CSS pixels, until the press ends, wherever that is. */
export function followDrag(
  press: PointerEvent,
  onMove: (right: number, down: number) => void,
  onEnd?: () => void,
): void {
  if (press.button !== 0) return;
  const dragging = new AbortController();
  const { signal } = dragging;
  const end = (): void => {
    dragging.abort();
    onEnd?.();
  };
  window.addEventListener(
    'pointermove',
    ({ clientX, clientY }) => onMove(clientX - press.clientX, clientY - press.clientY),
    { signal },
  );
  window.addEventListener('selectstart', (event) => event.preventDefault(), { signal });
  for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, end, { signal });
}

/** Where an event lies on a canvas, in device pixels. */
export function devicePointOn(canvas: HTMLElement, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = canvas.getBoundingClientRect();
  return { x: (clientX - left) * devicePixelRatio, y: (clientY - top) * devicePixelRatio };
}

/** Where each arrow key points, with y upward. */
export const ARROWS: Partial<Record<string, { readonly x: number; readonly y: number }>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
