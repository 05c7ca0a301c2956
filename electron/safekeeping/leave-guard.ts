import type { Send } from '../ipc/contract';

/** Asks the user before anything leaves the editor while it has unsaved edits. */
export class LeaveGuard {
  hasUnsaved = false;
  #answer: ((mayLeave: boolean) => void) | undefined;

  constructor(private readonly send: Send) {}

  /** If a second call comes while one is waiting, the first gets false. */
  async mayLeave(): Promise<boolean> {
    if (!this.hasUnsaved) return true;
    if (this.#answer) this.#answer(false);
    else this.send({ type: 'may-leave' });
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
