// The pointer and the keys, while editing. What is left alone here still zooms and pans.
import { encloses, type Point } from 'ric-core';
import { tipAt } from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import { devicePointOn, pixelOn, placementNow, useCamera, usePointer } from '../../state/camera';
import { currentDraft } from '../../state/editing';
import { useTools } from './settings';
import { ARROWS } from '../../ui/drag';
import { toBrick } from '../../model/viewport';
import { listenToClipboard } from './clipboard';
import { dispatch, present } from '../draft/runner';
import { isAnimated } from '../frames/actions';
import { marqueeHandleAt } from './marquee-handles';
import { moveFloating, pickedUp, presentTarget } from './selection';
import type { Press } from './tool';
import { startDrag, type Drag } from './pen';

/** In CSS pixels. */
const HANDLE_REACH = 8;
const LONG_STEP = 8;
const [LEFT_BUTTON, RIGHT_BUTTON] = [0, 2];

/** Returns what undoes it. */
export function attachTools(canvas: HTMLCanvasElement): () => void {
  const listening = new AbortController();
  // Captured on the window, so that these come before the viewer's own.
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => unknown,
  ): void => window.addEventListener(type, listener, { signal: listening.signal, capture: true });
  const claim = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  const pixelUnder = (event: MouseEvent): Point => pixelOn(canvas, event);
  const pressOf = (event: MouseEvent): Press => ({
    at: pixelUnder(event),
    spot: toBrick(devicePointOn(canvas, event), placementNow()),
    isRightButton: event.button === RIGHT_BUTTON,
    reach: (HANDLE_REACH * devicePixelRatio) / placementNow().scale,
  });

  let drag: Drag | undefined;
  let pointerId: number | undefined;
  const release = (): void => {
    drag?.end();
    drag = pointerId = undefined;
  };

  on('pointerdown', (event) => {
    if (event.target !== canvas) return release();
    if (![LEFT_BUTTON, RIGHT_BUTTON].includes(event.button)) return;
    claim(event);
    // A resting palm must not take the stroke over.
    if (pointerId !== undefined) return;
    release();
    canvas.focus({ focusVisible: false });
    canvas.setPointerCapture(event.pointerId);
    useTools.setState({ cursor: undefined });
    pointerId = event.pointerId;
    drag = startDrag(pressOf(event));
  });
  on('pointermove', (event) => {
    if (event.pointerId === pointerId)
      drag?.move([...event.getCoalescedEvents(), event].map(pixelUnder), event.shiftKey);
    else if (event.target === canvas) canvas.style.cursor = pointerShapeFor(pressOf(event));
  });
  for (const type of ['pointerup', 'pointercancel'] as const)
    on(type, (event) => event.pointerId === pointerId && release());
  for (const type of ['dblclick', 'contextmenu'] as const)
    on(type, (event) => event.target === canvas && claim(event));
  on('blur', ({ target }) => target === window && release());

  const cursor = (): Point => {
    const { paper, outline } = presentTarget();
    const { pixel } = usePointer.getState();
    const middle = { x: outline.left + (outline.width >> 1), y: outline.bottom + (outline.height >> 1) };
    return useTools.getState().cursor ?? (pixel && paper.contains(pixel.x, pixel.y) ? pixel : middle);
  };
  const moveCursor = (by: Point, isConstrained: boolean): void => {
    const { left, bottom, width, height } = useCamera.getState().frame;
    const { x, y } = cursor();
    const to = {
      x: clamp(x + by.x, left, left + width - 1),
      y: clamp(y + by.y, bottom, bottom + height - 1),
    };
    useTools.setState({ cursor: to });
    usePointer.setState({ pixel: to });
    drag?.move([to], isConstrained);
  };
  on('keydown', (event) => {
    const { key, shiftKey, ctrlKey, metaKey, repeat } = event;
    if (drag?.isOvertaken()) release();
    const direction = ARROWS[key];
    // In an animation, Space plays.
    const isPenKey = !ctrlKey && !metaKey && (key === 'Enter' || (key === ' ' && !isAnimated()));
    if (drag && !direction && !isPenKey && !/^(Shift|Control|Meta)$/.test(key)) {
      release();
      if (key === 'Escape') claim(event);
    }
    if (event.target !== canvas || (!direction && !isPenKey)) return;
    claim(event);
    if (direction) {
      const step = ctrlKey || metaKey ? LONG_STEP : 1;
      const by = { x: direction.x * step, y: direction.y * step };
      if (!drag && useTools.getState().tool === 'select' && present().marquee)
        moveFloating(pickedUp(), by, 'nudge');
      else moveCursor(by, shiftKey);
    } else if (!repeat && drag) release();
    else if (!repeat) {
      moveCursor({ x: 0, y: 0 }, false);
      drag = startDrag({ at: cursor(), isRightButton: false, reach: 1 });
    }
  });
  on('keyup', ({ key }) => key === ' ' && pointerId === undefined && release());
  // A gesture with a name is typing in a field, or repeating a key, which ends when the focus moves.
  // Not captured, so that the field may first take back what it refused.
  window.addEventListener(
    'focusout',
    () => typeof currentDraft()?.gesture?.id === 'string' && dispatch({ type: 'gesture-ended' }),
    { signal: listening.signal },
  );

  listenToClipboard(listening.signal);
  canvas.focus({ focusVisible: false });
  return () => {
    release();
    listening.abort();
    canvas.style.cursor = '';
  };
}

/** Empty for the canvas's own. */
function pointerShapeFor(press: Press): string {
  const { marquee } = present();
  const { tool } = useTools.getState();
  if (!marquee || (tool !== 'select' && tool !== 'text')) return '';
  const sides = tool === 'select' ? marqueeHandleAt(marquee, press) : undefined;
  if (sides) return `${['s', '', 'n'][sides.y + 1]}${['w', '', 'e'][sides.x + 1]}-resize`;
  return encloses(marquee, tipAt(press.at, 1)) ? 'move' : '';
}
