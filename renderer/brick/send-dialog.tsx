import { useEffect, useState, type ReactElement } from 'react';
import { planSending, type PlannedFile } from 'ric-core/brick/internal';
import { plural } from 'ric-core/internal';
import { ipc } from '../ipc';
import { useBrick } from '../state/brick';
import { confirmBriefly, notify } from '../state/notices';
import { closeDialog } from '../state/session';
import { Modal } from '../ui/modal';

const sizeOf = (files: readonly PlannedFile[]): number =>
  files.reduce((sum, { bytes }) => sum + bytes.length, 0);

export function SendDialog(): ReactElement {
  const [{ outgoing, unsendable, info }] = useState(useBrick.getState);
  const share = useBrick((brick) => brick.share);
  const [plan, setPlan] = useState<readonly PlannedFile[]>();
  const [run, setRun] = useState<{ files: readonly PlannedFile[]; index: number }>();
  const [cancel] = useState(() => new AbortController());

  useEffect(() => {
    void ipc.listBrick().then((present) => {
      if (Array.isArray(present)) return setPlan(planSending(outgoing, info!, present));
      closeDialog();
      notify(present.problem);
    });
  }, [outgoing, info]);

  const send = async (files: readonly PlannedFile[]): Promise<void> => {
    let problem: string | undefined;
    let sent = 0;
    for (const { brickName: name, bytes, replaces } of files) {
      useBrick.setState({ share: 0 });
      setRun({ files, index: sent });
      const failure = await ipc.sendToBrick({ name, bytes, replaces });
      problem = failure ? `“${name}” was not sent. ${failure.problem}` : undefined;
      if (problem || (++sent && cancel.signal.aborted)) break;
    }
    closeDialog();
    const done = `Sent ${sent === 1 ? `“${files[0]!.brickName}”` : plural(sent, 'file')} to the brick.`;
    const left = files.length - sent - (problem ? 1 : 0);
    const said = [sent > 0 && done, problem, left > 0 && `${plural(left, 'other file')} stayed behind.`]
      .filter(Boolean)
      .join(' ');
    if (problem) notify(said);
    else confirmBriefly(said);
  };
  // The dialog stays until the transfer has been undone.
  const stop = (): void => {
    if (!run) return closeDialog();
    cancel.abort();
    void ipc.cancelSending();
  };

  const sendable = plan?.filter(({ problem }) => !problem) ?? [];
  const fresh = sendable.filter(({ replaces }) => !replaces);
  const replaces = fresh.length < sendable.length;
  return (
    <Modal title={`Send to ${info!.name}`} onClose={stop}>
      {run ? (
        <label className="stack">
          Sending “{run.files[run.index]!.brickName}”
          {run.files.length > 1 && `, ${run.index + 1} of ${run.files.length}`}…
          <progress
            value={sizeOf(run.files.slice(0, run.index)) + share * run.files[run.index]!.bytes.length}
            max={sizeOf(run.files)}
          />
        </label>
      ) : (
        <ul className="stack send-plan" tabIndex={0} aria-label="Files to send" aria-busy={!plan}>
          {!plan && <li className="muted">Asking the brick…</li>}
          {plan?.map((file) => (
            <Planned key={file.brickName} {...file} />
          ))}
          {unsendable.map(({ name, problem }, index) => (
            <li key={index}>
              <strong>{name}</strong>
              <p className="problem-text">{problem}</p>
            </li>
          ))}
        </ul>
      )}
      <div className="dialog-buttons">
        <button data-initial-focus onClick={stop}>
          Cancel
        </button>
        {!run && replaces && fresh.length > 0 && (
          <button onClick={() => void send(fresh)}>Send Only New</button>
        )}
        {!run && (
          <button
            key={String(plan && !replaces)}
            className="primary"
            // Enter sends, but never replaces.
            autoFocus={plan && !replaces}
            aria-disabled={sendable.length === 0}
            onClick={() => sendable.length > 0 && void send(sendable)}
          >
            {replaces ? 'Replace' : 'Send'}
          </button>
        )}
      </div>
    </Modal>
  );
}

function Planned({ name, bytes, problem, replaces, warnings }: PlannedFile): ReactElement {
  const notes = [...(replaces ? ['It replaces a file that is on the brick.'] : []), ...warnings];
  return (
    <li>
      <strong>{name}</strong> <span className="muted">{plural(bytes.length, 'byte')}</span>
      {problem ? (
        <p className="problem-text">{problem}</p>
      ) : (
        notes.length > 0 && <p className="warning-text">{notes.join(' ')}</p>
      )}
    </li>
  );
}
