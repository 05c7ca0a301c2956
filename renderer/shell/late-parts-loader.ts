import { flushSync } from 'react-dom';
import { Store } from '../state/store';

export type LoadedParts = Partial<typeof import('./late-parts')>;

/** A window that is covered or minimised paints nothing. */
const LONGEST_WAIT_MS = 300;

/** Empty until they are loaded. React's `lazy` would hold them back for 300 ms more. */
export class LateParts extends Store<LoadedParts> {
  async load(): Promise<void> {
    const parts = await import('./late-parts');
    flushSync(() => this.set(parts));
  }

  /** Runs `act` at once, or as soon as the gallery and the inspector are in the window. */
  whenLoaded(act: () => void): void {
    if (this.state.Gallery) act();
    else void this.until(({ Gallery }) => Gallery).then(act);
  }
}

export function firstPaint(): Promise<unknown> {
  return new Promise((resolve) => {
    new PerformanceObserver(resolve).observe({ type: 'paint', buffered: true });
    setTimeout(resolve, LONGEST_WAIT_MS);
  });
}
