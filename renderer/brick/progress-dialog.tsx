import type { ReactElement } from 'react';
import { useApp, useBrick } from '../state/hooks';
import { DialogButtons, Modal } from '../widgets/modal';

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
      <DialogButtons focusesCancel />
    </Modal>
  );
}
