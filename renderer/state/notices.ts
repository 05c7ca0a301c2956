import { Store } from './store';

export interface NoticeOptions {
  /** A notice replaces one with the same id. By default, only a repetition of the same words does. */
  readonly id?: string;
  /** The brick, or a file by its id. Later news of it outdates the notice. */
  readonly about?: 'brick' | number;
  readonly offer?: { readonly label: string; readonly run: () => unknown };
}

export interface Notice extends NoticeOptions {
  readonly id: string;
  readonly message: string;
  readonly time: number;
}

const MOST_NOTICES = 3;
const CONFIRMATION_MS = 2500;
/** Long enough to read it and reach its button. */
const OFFER_MS = 8000;
const SLOW_MS = 500;

export class NoticesStore extends Store<{ readonly notices: readonly Notice[] }> {
  constructor() {
    super({ notices: [] });
  }

  has(id: string): boolean {
    return this.state.notices.some((notice) => notice.id === id);
  }

  /** Shows a sentence until the user dismisses it. */
  tell(message: string, options: NoticeOptions = {}): void {
    const notice = { ...options, id: options.id ?? message, message, time: Date.now() };
    const others = this.state.notices.filter(({ id }) => id !== notice.id);
    this.set({ notices: [...others, notice].slice(-MOST_NOTICES) });
  }

  /** Shows for a moment that something worked. */
  confirm(message: string, options: NoticeOptions = {}): void {
    this.tell(message, options);
    const notice = this.state.notices.at(-1)!;
    setTimeout(() => this.dismiss(notice), options.offer ? OFFER_MS : CONFIRMATION_MS);
  }

  /** Says what is going on if `work` turns out to be slow, and until it ends. */
  async whileWaiting<Result>(
    work: Promise<Result>,
    message: string,
    offer?: Notice['offer'],
  ): Promise<Result> {
    const timer = setTimeout(() => this.tell(message, { id: 'waiting', offer }), SLOW_MS);
    try {
      return await work;
    } finally {
      clearTimeout(timer);
      if (this.has('waiting')) this.#keep(({ id }) => id !== 'waiting');
    }
  }

  dismiss(notice: Notice): void {
    this.#keep((other) => other !== notice);
  }

  takeOffer(notice: Notice): void {
    this.dismiss(notice);
    notice.offer!.run();
  }

  dismissAbout(subject: NonNullable<Notice['about']>): void {
    this.#keep(({ about }) => about !== subject);
  }

  /** For when other files are opened. A notice that has only just appeared stays, so that it can be read. */
  dismissOld(): void {
    this.#keep(({ time }) => Date.now() - time < CONFIRMATION_MS);
  }

  #keep(stays: (notice: Notice) => boolean): void {
    this.set({ notices: this.state.notices.filter(stays) });
  }
}
