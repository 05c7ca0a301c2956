import type { ReactElement } from 'react';
import { useApp, useBrick } from '../state/hooks';
import { Modal } from '../ui/modal';

/** After Cancel it stays until the transfer has been undone. */
export function ProgressDialog(): ReactElement | undefined {
  const { cancelWork } = useApp().brick;
  const work = useBrick((brick) => brick.work);
  if (!work) return undefined;
  return (
    <Modal title={work.title} onClose={cancelWork}>
      <label className="stack">
        {work.text}
        <progress value={work.share} />
      </label>
      <div className="dialog-buttons">
        <button data-initial-focus onClick={cancelWork}>
          Cancel
        </button>
      </div>
    </Modal>
  );
}
