import { X } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { editedDocument, useEditing } from '../state/editing';
import { dismiss, useNotices } from '../state/notices';
import { IconButton } from '../ui/controls';

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  const editedKind = useEditing((editing) => editedDocument(editing)?.kind);
  const ref = useRef<HTMLElement>(null);
  // Shown anew, a popover lies above any dialog. That costs a layout, which is not spent on nothing.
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
