import type { AppEvent } from '../ipc/contract';

/** Whatever would take the page's unsaved edits away waits here for the user's word. */
export class LeaveGuard {
  hasUnsaved = false;
  readonly #send: (event: AppEvent) => void;
  #answer: ((mayLeave: boolean) => void) | undefined;

  constructor(send: (event: AppEvent) => void) {
    this.#send = send;
  }

  /** Of two who ask at once, the first is told no. */
  async mayLeave(): Promise<boolean> {
    if (!this.hasUnsaved) return true;
    if (this.#answer) this.#answer(false);
    else this.#send({ type: 'may-leave' });
    return new Promise((resolve) => (this.#answer = resolve));
  }

  answer(mayLeave: boolean): void {
    if (mayLeave) this.hasUnsaved = false;
    this.#answer?.(mayLeave);
    this.#answer = undefined;
  }

  /** The page has gone, or cannot answer. Its work is in the draft store. */
  reset(): void {
    this.answer(false);
    this.hasUnsaved = false;
  }
}
