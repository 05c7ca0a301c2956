import type { Ipc, Preferences } from '../ipc';
import { Store } from './store';

type Borrower = 'editor' | 'brick';

/** The preferences in force: the user's own, except where the editor or a brick has changed one for a while. */
export class PreferenceStore extends Store<Preferences> {
  /** For each borrower, the user's own values of the preferences that it has changed. */
  readonly #lent = new Map<Borrower, Partial<Preferences>>();

  constructor(
    private readonly ipc: Ipc,
    stored: Preferences,
    onChange: (before: Preferences) => void,
  ) {
    super(stored, onChange);
  }

  choose(changes: Partial<Preferences>): void {
    const isStillLent = ([key]: [string, unknown]): boolean =>
      !(key in changes) || changes[key as keyof Preferences] === this.state[key as keyof Preferences];
    for (const [borrower, own] of this.#lent)
      this.#lent.set(borrower, Object.fromEntries(Object.entries(own).filter(isStillLent)));
    this.set(changes);
    void this.ipc.savePreferences(this.#own);
  }

  /**
   * Changes some preferences without saving that, until this borrower's next call or until the user changes them.
   * No two borrowers change the same one.
   */
  borrow(borrower: Borrower, change: (own: Preferences) => Partial<Preferences>): void {
    const own = this.#own;
    const changes = change(own);
    const returned = this.#lent.get(borrower);
    const kept = Object.keys(changes).map((key) => [key, own[key as keyof Preferences]] as const);
    this.#lent.set(borrower, Object.fromEntries(kept));
    this.set({ ...returned, ...changes });
  }

  get #own(): Preferences {
    return [...this.#lent.values()].reduce<Preferences>((all, own) => ({ ...all, ...own }), this.state);
  }
}
