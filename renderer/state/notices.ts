import { create } from 'zustand';

const MOST_NOTICES = 3;
const CONFIRMATION_MS = 2500;

export const useNotices = create<{ messages: readonly string[] }>(() => ({ messages: [] }));

export function dismiss(message: string): void {
  useNotices.setState(({ messages }) => ({ messages: messages.filter((other) => other !== message) }));
}

/** Shows a sentence until the user dismisses it. */
export function notify(message: string): void {
  dismiss(message);
  useNotices.setState(({ messages }) => ({ messages: [...messages, message].slice(-MOST_NOTICES) }));
}

/** Shows for a moment that something worked. */
export function confirmBriefly(message: string): void {
  notify(message);
  setTimeout(() => dismiss(message), CONFIRMATION_MS);
}
