import { flushSync } from 'react-dom';
import type { App } from '../state/commands';

const STEPPING_KEYS = /^(Arrow|Page)/;

/** Any other input ends fast stepping before it is handled, so that it meets the selected file's controls and menus. */
export function endFastSteppingOnInput({ stepping }: App): void {
  for (const type of ['pointerdown', 'click', 'contextmenu', 'keydown'])
    window.addEventListener(type, (event) => isStep(event) || flushSync(stepping.end), { capture: true });
}

function isStep(event: Event): boolean {
  const isInInspector =
    event.target instanceof Element && event.target.closest('.side-pane.inspector') !== null;
  return event instanceof KeyboardEvent && STEPPING_KEYS.test(event.key) && !isInInspector;
}
