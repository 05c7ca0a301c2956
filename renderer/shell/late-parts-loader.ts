import { flushSync } from 'react-dom';
import { create } from 'zustand';

type Surroundings = typeof import('./late-parts');

/** A window that is covered or minimised paints nothing. */
const LONGEST_WAIT_MS = 300;

/** Empty until they are loaded. React's `lazy` would hold them back for 300 ms more. */
export const useSurroundings = create<Partial<Surroundings>>(() => ({}));

const waiting: (() => void)[] = [];

export async function loadSurroundings(): Promise<void> {
  const surroundings = await import('./late-parts');
  flushSync(() => useSurroundings.setState(surroundings));
  for (const act of waiting.splice(0)) act();
}

/** Runs `act` at once, or as soon as the gallery and the inspector are in the window. */
export function withSurroundings(act: () => void): void {
  if (useSurroundings.getState().Gallery) act();
  else waiting.push(act);
}

export function firstPaint(): Promise<unknown> {
  return new Promise((resolve) => {
    new PerformanceObserver(resolve).observe({ type: 'paint', buffered: true });
    setTimeout(resolve, LONGEST_WAIT_MS);
  });
}
