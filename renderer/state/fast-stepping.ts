import { Store } from './store';

/** Longer than a held key takes to repeat, and too short to feel like waiting. */
const PAUSE_MS = 120;

/**
 * Whether files are being stepped through faster than anyone can read about them. What only describes the selected file
 * may wait until that is over. A single step is never fast.
 */
export class Stepping extends Store<{ readonly isFast: boolean }> {
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super({ isFast: false });
  }

  noteStep(): void {
    if (this.#timer !== undefined && !this.state.isFast) this.set({ isFast: true });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.end, PAUSE_MS);
  }

  /** All that has waited catches up at once, and the next step counts as a single one. */
  readonly end = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.state.isFast) this.set({ isFast: false });
  };
}
