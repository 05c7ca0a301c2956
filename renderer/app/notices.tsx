import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { IconButton } from '../ui/controls';

const MOST_NOTICES = 3;
const CONFIRMATION_MS = 2500;

const useNotices = create<{ messages: readonly string[] }>(() => ({ messages: [] }));

function dismiss(message: string): void {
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

export function Notices(): ReactElement {
  const messages = useNotices((state) => state.messages);
  return (
    <section className="notices" aria-label="Messages" aria-live="polite">
      {messages.map((message) => (
        <div key={message} className="notice row">
          <p className="grow">{message}</p>
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(message)} />
        </div>
      ))}
    </section>
  );
}
