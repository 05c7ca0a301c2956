import { CircleCheck, Info, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useApp, useNotices } from '../state/hooks';
import type { Notice } from '../state/notices';
import { IconButton } from '../ui/controls';

/** It is always there, if empty, since a screen reader misses a live region that arrives with its words. */
export function NoticeLine({ notice }: { readonly notice: Notice | undefined }): ReactElement {
  const { notices } = useApp();
  const others =
    useNotices((state) => state.notices.filter(({ isGoodNews }) => !isGoodNews).length) -
    (notice?.isGoodNews ? 0 : 1);
  return (
    <div className="notices" role="log" aria-label="Messages" aria-live="polite">
      {notice && (
        <div key={notice.id} className="notice row">
          {notice.isGoodNews ? <CircleCheck /> : <Info />}
          <p className="grow">{notice.message}</p>
          {notice.offer && (
            <button onClick={() => notices.takeOffer(notice)} type="button">
              {notice.offer.label}
            </button>
          )}
          {others > 0 && <span className="more-notices">{others} more</span>}
          <IconButton icon={X} label="Dismiss" onClick={() => notices.dismiss(notice)} />
        </div>
      )}
    </div>
  );
}
