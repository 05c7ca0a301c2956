import type { Send } from '../ipc/contract';

/** Asks the page before anything leaves the editor. Even a saved picture is the only copy once its file has gone. */
export class LeaveGuard {
  /** The id of the file that is being edited. */
  editedId: number | undefined;
  #answer: ((mayLeave: boolean) => void) | undefined;

  constructor(private readonly send: Send) {}

  /** If a second call comes while one is waiting, the first gets false. Going to the edited file is no leaving. */
  async mayLeave(toId?: number): Promise<boolean> {
    if (this.editedId === undefined || this.editedId === toId) return true;
    if (this.#answer) this.#answer(false);
    else this.send({ type: 'may-leave' });
    return new Promise((resolve) => (this.#answer = resolve));
  }

  answer(mayLeave: boolean): void {
    if (mayLeave) this.editedId = undefined;
    this.#answer?.(mayLeave);
    this.#answer = undefined;
  }

  /** The page has gone, or cannot answer. Its work is in the draft store. */
  reset(): void {
    this.answer(false);
    this.editedId = undefined;
  }
}
