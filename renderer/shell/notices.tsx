import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { dismiss, useNotices } from '../state/notices';
import { IconButton } from '../ui/controls';

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  return (
    <section className="notices" aria-label="Messages" aria-live="polite">
      {notices.map((notice) => (
        <div key={notice.message} className="notice row">
          <p className="grow">{notice.message}</p>
          {notice.offer && (
            <button
              onClick={() => {
                dismiss(notice);
                notice.offer!.run();
              }}
            >
              {notice.offer.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </section>
  );
}
