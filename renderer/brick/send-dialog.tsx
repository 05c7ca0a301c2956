import { useEffect, useState, type ReactElement } from 'react';
import { plural } from 'ric-core/internal';
import type { SendOffer } from '../ipc';
import type { DialogOf } from '../state/dialogs';
import { useApp } from '../state/hooks';
import { DialogButtons, Modal } from '../widgets/modal';
import { Cautions, PlanList, REPLACES } from './plan-list';
import { planSending, send } from './sending';

export function SendDialog({ brick, files, leftOut }: DialogOf<'send'>): ReactElement {
  const app = useApp();
  const [offer, setOffer] = useState<SendOffer>();
  useEffect(() => void planSending(app, { brick, files }).then(setOffer), [app, brick, files]);

  const planned = offer?.plan.files ?? [];
  const sendable = planned.filter(({ problem }) => !problem);
  const replaces = sendable.some((file) => file.replaces);
  const cautions = offer ? app.brick.cautionsFor(offer.stops) : [];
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
    <Modal title={`Send to ${brick.label}`}>
      <p role="status">
        {offer ? offer.plan.summary : 'Asking the brick…'}
        {leftOut.length > 0 && ` ${plural(leftOut.length, 'other file')} cannot be sent.`}
      </p>
      <PlanList label="Files to send" lines={[...leftOut, ...lines]} />
      <Cautions cautions={cautions} />
      <DialogButtons focusesCancel>
        {replaces && sendable.some((file) => !file.replaces) && (
          <button onClick={() => void send(app, { brick, files }, offer!, 'skip')}>Send Only New</button>
        )}
        {planned.some(({ clash }, index) => clash && !isUnchanged(index)) && (
          <button onClick={() => void send(app, { brick, files }, offer!, 'keep-both')}>Keep Both</button>
        )}
        <button
          key={String(isHarmless)}
          className="primary"
          // Enter sends, but never replaces or stops anything.
          autoFocus={isHarmless}
          aria-disabled={sendable.length === 0}
          onClick={() => sendable.length > 0 && void send(app, { brick, files }, offer!)}
        >
          {replaces ? 'Replace' : offer?.stops === undefined ? 'Send' : 'Stop It and Send'}
        </button>
      </DialogButtons>
    </Modal>
  );
}
