import type { ReactElement } from 'react';
import { ipc } from '../ipc';
import { useBrick } from '../state/brick';
import { Modal } from '../ui/modal';

/** After Cancel it stays until the transfer has been undone. */
export function WorkDialog(): ReactElement | undefined {
  const work = useBrick((brick) => brick.work);
  const cancel = (): void => void ipc.cancelBrickWork();
  if (!work) return undefined;
  return (
    <Modal title={work.title} onClose={cancel}>
      <label className="stack">
        {work.text}
        <progress value={work.share} />
      </label>
      <div className="dialog-buttons">
        <button data-initial-focus onClick={cancel}>
          Cancel
        </button>
      </div>
    </Modal>
  );
}
