import { X } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { documentOf } from '../model/draft';
import { useApp, useEditing, useNotices } from '../state/hooks';
import { IconButton } from '../ui/controls';

export function Notices(): ReactElement {
  const app = useApp();
  const notices = useNotices((state) => state.notices);
  const editedKind = useEditing(({ draft }) => documentOf(draft)?.kind);
  const ref = useRef<HTMLElement>(null);
  // Showing a popover again puts it above any dialog. That costs a layout, so it is skipped when there is no notice.
  useEffect(() => {
    if (notices.length === 0) return;
    ref.current!.hidePopover();
    ref.current!.showPopover();
  }, [notices]);
  return (
    <section
      ref={ref}
      popover="manual"
      className="notices"
      data-editing={editedKind}
      aria-label="Messages"
      aria-live="polite"
    >
      {notices.map((notice) => (
        <div key={notice.id} className="notice well row">
          <p className="grow">{notice.message}</p>
          {notice.offer && (
            <button onClick={() => app.notices.takeOffer(notice)}>{notice.offer.label}</button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => app.notices.dismiss(notice)} />
        </div>
      ))}
    </section>
  );
}
