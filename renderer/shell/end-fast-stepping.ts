import { flushSync } from 'react-dom';
import { endRush } from '../state/fast-stepping';

const STEPPING_KEYS = /^(Arrow|Page)/;

/** Whatever else the user does ends a rush before it is handled, so that it meets the present file's controls and menus. */
export function listenForRest(): void {
  for (const type of ['pointerdown', 'click', 'contextmenu', 'keydown'])
    window.addEventListener(type, (event) => isStep(event) || flushSync(endRush), { capture: true });
}

function isStep(event: Event): boolean {
  const isInInspector = event.target instanceof Element && event.target.closest('.inspector') !== null;
  return event instanceof KeyboardEvent && STEPPING_KEYS.test(event.key) && !isInInspector;
}
