import { useEffect, useState, type ReactElement } from 'react';
import type { Outgoing } from 'ric-core/brick/internal';
import { plural } from 'ric-core/internal';
import { ipc, type Problem, type SendOffer } from '../ipc';
import { tellOfBrick } from '../state/brick';
import { acceptCautions, cautionsFor, tellOutcome, watchPreparing, watchWork } from '../state/brick-work';
import { closeDialog } from '../state/dialogs';
import { Modal } from '../ui/modal';
import { useOutgoing } from './gather-files';
import { Cautions, PlanList, REPLACES } from './plan-list';

function giveUp({ problem }: Problem): void {
  closeDialog();
  tellOfBrick(`Nothing was sent. ${problem}`);
}

export function SendDialog(): ReactElement {
  const { brick, files, leftOut } = useOutgoing((state) => state.sending!);
  const [offer, setOffer] = useState<SendOffer>();

  useEffect(() => {
    let isWanted = true;
    const outgoing = files.map(({ name, bytes }) => ({ name, bytes }));
    void ipc.planSending({ address: brick.address, files: outgoing }).then((answer) => {
      if (!isWanted) return;
      if ('problem' in answer) giveUp(answer);
      else setOffer(answer);
    });
    return () => void (isWanted = false);
  }, [brick, files]);

  /** Without `onClash`, as the plan stands. */
  const send = async (shown: SendOffer, onClash?: Outgoing['onClash']): Promise<void> => {
    closeDialog();
    acceptCautions();
    const title = `Send to ${brick.label}`;
    const request = {
      address: brick.address,
      // Keeping both of two equal files would only fill the brick.
      files: files.map(({ name, bytes }, index) => ({
        name,
        bytes,
        onClash: onClash === 'keep-both' && shown.unchanged.includes(index) ? undefined : onClash,
      })),
    };
    const final = onClash ? await watchPreparing(title, () => ipc.planSending(request)) : shown;
    if (!final) return;
    if ('problem' in final) return giveUp(final);
    if (![undefined, shown.stops].includes(final.stops))
      return giveUp({ problem: `“${final.stops}” has just been started on the brick.` });
    tellOutcome(await watchWork(title, () => ipc.carryOutPlan(final.id)));
  };

  const planned = offer?.plan.files ?? [];
  const sendable = planned.filter(({ problem }) => !problem);
  const replaces = sendable.some((file) => file.replaces);
  const cautions = offer ? cautionsFor(offer.stops) : [];
  const isHarmless = offer !== undefined && !replaces && cautions.length === 0;
  const isUnchanged = (index: number): boolean => offer?.unchanged.includes(index) ?? false;
  const lines = planned.map((file, index) => {
    const clash = isUnchanged(index)
      ? 'The brick has this very picture already.'
      : `${REPLACES} Keep Both names this one “${file.keepBothName}”.`;
    const { warnings: ofImport = [] } = files[index]!;
    return { ...file, warnings: [...ofImport, ...file.warnings, ...(file.replaces ? [clash] : [])] };
  });
  return (
    <Modal title={`Send to ${brick.label}`} onClose={closeDialog}>
      <p role="status">
        {offer ? offer.plan.summary : 'Asking the brick…'}
        {leftOut.length > 0 && ` ${plural(leftOut.length, 'other file')} cannot be sent.`}
      </p>
      <PlanList label="Files to send" lines={[...leftOut, ...lines]} />
      <Cautions cautions={cautions} />
      <div className="dialog-buttons">
        <button data-initial-focus onClick={closeDialog}>
          Cancel
        </button>
        {replaces && sendable.some((file) => !file.replaces) && (
          <button onClick={() => void send(offer!, 'skip')}>Send Only New</button>
        )}
        {planned.some(({ clash }, index) => clash && !isUnchanged(index)) && (
          <button onClick={() => void send(offer!, 'keep-both')}>Keep Both</button>
        )}
        <button
          key={String(isHarmless)}
          className="primary"
          // Enter sends, but never replaces or stops anything.
          autoFocus={isHarmless}
          aria-disabled={sendable.length === 0}
          onClick={() => sendable.length > 0 && void send(offer!)}
        >
          {replaces ? 'Replace' : offer?.stops === undefined ? 'Send' : 'Stop It and Send'}
        </button>
      </div>
    </Modal>
  );
}
