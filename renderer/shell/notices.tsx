import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { dismiss, useNotices } from '../state/notices';
import { IconButton } from '../ui/controls';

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
