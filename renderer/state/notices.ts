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
  readonly isGoodNews?: boolean;
  /** Whether it has been on show for long enough to be read. */
  readonly isRead?: boolean;
}

type NoticesState = { readonly notices: readonly Notice[] };

const GLANCE_MS = 2500;
const READING_MS = 5000;
const SLOW_MS = 500;

/** One shows at a time. Each waits its turn to be read, and after that the newest stays on show. */
export function noticeOnShow({ notices }: NoticesState): Notice | undefined {
  return notices.find(({ isRead }) => !isRead) ?? notices.at(-1);
}

const leavesByItself = ({ isGoodNews, offer }: Notice): boolean => Boolean(isGoodNews) && !offer;

export class NoticesStore extends Store<NoticesState> {
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super({ notices: [] }, (before) => this.#timeReading(before));
  }

  has(id: string): boolean {
    return this.state.notices.some((notice) => notice.id === id);
  }

  /** Shows a sentence until the user dismisses it. */
  tell(message: string, options: NoticeOptions = {}): void {
    this.#add({ ...options, id: options.id ?? message, message, time: Date.now() });
  }

  /** Shows for a moment that something worked. With an offer, it stays until there is other news. */
  confirm(message: string, options: NoticeOptions = {}): void {
    this.#add({ ...options, id: options.id ?? message, message, time: Date.now(), isGoodNews: true });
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

  dismiss({ id }: Notice): void {
    this.#keep((other) => other.id !== id);
  }

  takeOffer(notice: Notice): void {
    this.dismiss(notice);
    notice.offer!.run();
  }

  dismissAbout(subject: NonNullable<Notice['about']>): void {
    this.#keep(({ about }) => about !== subject);
  }

  /** For when the user goes on to other files or other work. With `subject`, only what is about that goes. */
  dismissRead(subject?: Notice['about']): void {
    const goes = ({ isRead, about }: Notice): boolean =>
      Boolean(isRead) && (subject === undefined || about === subject);
    if (this.state.notices.some(goes)) this.#keep((notice) => !goes(notice));
  }

  #add(notice: Notice): void {
    const isOutdated = (other: Notice): boolean =>
      other.id === notice.id || leavesByItself(other) || Boolean(other.isGoodNews && other.isRead);
    this.set({ notices: [...this.state.notices.filter((other) => !isOutdated(other)), notice] });
  }

  #timeReading(before: NoticesState): void {
    const shown = noticeOnShow(this.state);
    if (shown === noticeOnShow(before)) return;
    clearTimeout(this.#timer);
    if (!shown || shown.isRead) return;
    const noteRead = (): void =>
      this.set({
        notices: this.state.notices.map((each) => (each === shown ? { ...each, isRead: true } : each)),
      });
    this.#timer = leavesByItself(shown)
      ? setTimeout(() => this.dismiss(shown), GLANCE_MS)
      : setTimeout(noteRead, READING_MS);
  }

  #keep(stays: (notice: Notice) => boolean): void {
    this.set({ notices: this.state.notices.filter(stays) });
  }
}
