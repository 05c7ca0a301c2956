import { create } from 'zustand';
import { ipc, IS_MAC, type Saved } from '../ipc';

export interface Notice {
  readonly message: string;
  readonly time: number;
  readonly offer?: { readonly label: string; readonly run: () => void };
}

const MOST_NOTICES = 3;
const CONFIRMATION_MS = 2500;
/** Long enough to read it and reach its button. */
const OFFER_MS = 8000;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

/** What was said of the files before does not concern new ones, unless it has only just been said. */
export function dismissOld(): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter(({ time }) => Date.now() - time < CONFIRMATION_MS),
  }));
}

/** What went wrong with a file is over once it has been saved. */
export function dismissAbout(name: string): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter(({ message }) => !message.includes(`“${name}”`)),
  }));
}

function post(said: Omit<Notice, 'time'>): Notice {
  const notice = { ...said, time: Date.now() };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ message }) => message !== notice.message), notice].slice(-MOST_NOTICES),
  }));
  return notice;
}

/** Shows a sentence until the user dismisses it. */
export function notify(message: string, offer?: Notice['offer']): void {
  post({ message, offer });
}

/** Shows for a moment that something worked. */
export function confirmBriefly(message: string, offer?: Notice['offer']): void {
  const notice = post({ message, offer });
  setTimeout(() => dismiss(notice), offer ? OFFER_MS : CONFIRMATION_MS);
}

export function offerToShow({ id }: Saved): NonNullable<Notice['offer']> {
  return { label: IS_MAC ? 'Show in Finder' : 'Show in folder', run: () => void ipc.revealFile(id) };
}
