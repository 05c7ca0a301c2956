// Turns the page's events into calls of the pen and the clipboard. What is left alone here still zooms and pans.
import type { Point } from 'ric-core';
import { frameCountOf } from '../../model/draft';
import { pixelAt, toBrick } from '../../model/viewport';
import { ARROWS, devicePointOn } from '../../ui/drag';
import type { Editor, Press } from '../context';
import { copy, cut, paste } from './clipboard';
import { toolNamed } from './tool-list';

/** In CSS pixels. */
const HANDLE_REACH = 8;
const LONG_STEP = 8;
const [LEFT_BUTTON, RIGHT_BUTTON] = [0, 2];

/** Returns what undoes it. */
export function attachInput(editor: Editor, canvas: HTMLElement): () => void {
  const { pen, camera, runner, editing, settings, dialogs, focus } = editor;
  const listening = new AbortController();
  // Captured on the window, so that these come before the viewer's own.
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => unknown,
    capture = true,
  ): void => window.addEventListener(type, listener, { signal: listening.signal, capture });
  const claim = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  const pixelUnder = (event: MouseEvent): Point => pixelAt(devicePointOn(canvas, event), camera.placement);
  const pressOf = (event: MouseEvent): Press => ({
    at: pixelUnder(event),
    spot: toBrick(devicePointOn(canvas, event), camera.placement),
    isRightButton: event.button === RIGHT_BUTTON,
    reach: (HANDLE_REACH * devicePixelRatio) / camera.placement.scale,
  });

  let pointerId: number | undefined;
  const release = (): void => {
    pen.release();
    pointerId = undefined;
  };

  on('pointerdown', (event) => {
    if (event.target !== canvas) return release();
    if (![LEFT_BUTTON, RIGHT_BUTTON].includes(event.button)) return;
    claim(event);
    // A resting palm must not take the stroke over.
    if (pointerId !== undefined && pen.isDown) return;
    release();
    canvas.focus({ focusVisible: false });
    canvas.setPointerCapture((pointerId = event.pointerId));
    pen.press(pressOf(event));
  });
  on('pointermove', (event) => {
    if (event.pointerId === pointerId)
      pen.move([...event.getCoalescedEvents(), event].map(pixelUnder), event.shiftKey);
    else if (event.target === canvas)
      canvas.style.cursor = toolNamed(settings.state.tool).grip?.(runner.present, pressOf(event)) ?? '';
  });
  for (const type of ['pointerup', 'pointercancel'] as const)
    on(type, (event) => event.pointerId === pointerId && release());
  for (const type of ['dblclick', 'contextmenu'] as const)
    on(type, (event) => event.target === canvas && claim(event));
  on('blur', ({ target }) => target === window && release());

  on('keydown', (event) => {
    const { key, shiftKey, ctrlKey, metaKey, repeat } = event;
    pen.releaseIfOvertaken();
    const direction = ARROWS[key];
    // In an animation, Space plays.
    const isPenKey =
      !ctrlKey && !metaKey && (key === 'Enter' || (key === ' ' && frameCountOf(editing.draft) < 2));
    if (pen.isDown && !direction && !isPenKey && !/^(Shift|Control|Meta)$/.test(key)) {
      release();
      if (key === 'Escape') claim(event);
    }
    if (event.target !== canvas || (!direction && !isPenKey)) return;
    claim(event);
    const step = ctrlKey || metaKey ? LONG_STEP : 1;
    if (direction) pen.step({ x: direction.x * step, y: direction.y * step }, shiftKey);
    else if (!repeat) {
      pointerId = undefined;
      pen.toggle();
    }
  });
  on('keyup', ({ key }) => key === ' ' && pointerId === undefined && release());
  // A gesture with a name is typing in a field, or repeating a key, which ends when the focus moves.
  // It is not captured, so that the field may first take back what it refused.
  const endTyping = (): unknown =>
    typeof editing.draft?.gesture?.id === 'string' && runner.dispatch({ type: 'gesture-ended' });
  on('focusout', endTyping, false);

  for (const [type, act] of [
    ['copy', copy],
    ['cut', cut],
    ['paste', paste],
  ] as const)
    on(type, (event) => {
      if (dialogs.isAnyOpen || focus.state.isTyping || getSelection()?.toString()) return;
      claim(event);
      void act(editor, event.clipboardData?.files[0]);
    });

  canvas.focus({ focusVisible: false });
  return () => {
    release();
    listening.abort();
    canvas.style.cursor = '';
  };
}
