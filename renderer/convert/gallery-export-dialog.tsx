import './convert.css';
import { useState, type ReactElement } from 'react';
import { plural } from 'ric-core/internal';
import { ipc } from '../ipc';
import { useGallery } from '../state/gallery';
import { usePreferences } from '../state/preferences';
import { closeDialog } from '../state/session';
import { Modal } from '../ui/modal';
import { exportGallery, type BatchProgress } from '../work/export-gallery';
import { FormatFields, useExportChoice } from './format-fields';

interface Run extends BatchProgress {
  readonly folder: string;
  readonly total: number;
  readonly isDone: boolean;
}

const MOST_FAILURES_LISTED = 200;

export function GalleryExportDialog(): ReactElement {
  const count = useGallery(({ visible }) => visible.length);
  const [cancel] = useState(() => new AbortController());
  const [run, setRun] = useState<Run>();

  const start = async (): Promise<void> => {
    const folder = await ipc.chooseExportFolder();
    if (folder === undefined) return;
    const entries = useGallery.getState().visible;
    const update = (changes: Partial<Run>): void => setRun((before) => ({ ...before!, ...changes }));
    setRun({ folder, total: entries.length, written: 0, failures: [], isDone: false });
    await exportGallery(
      entries,
      useExportChoice.getState(),
      usePreferences.getState(),
      cancel.signal,
      update,
    ).finally(() => update({ isDone: true }));
  };
  const close = (): void => {
    cancel.abort();
    closeDialog();
  };

  return (
    <Modal title="Export the gallery" onClose={close}>
      {run ? (
        <RunReport run={run} />
      ) : (
        <>
          <FormatFields />
          <p className="muted">
            {plural(count, 'file')}, in the current view and colours. Nothing in the folder is replaced.
          </p>
        </>
      )}
      <div className="dialog-buttons">
        <button onClick={run && !run.isDone ? () => cancel.abort() : close}>
          {run?.isDone ? 'Close' : 'Cancel'}
        </button>
        {!run && (
          <button className="primary" data-initial-focus onClick={() => void start()}>
            Choose folder…
          </button>
        )}
      </div>
    </Modal>
  );
}

function RunReport({
  run: { folder, total, written, failures, isDone },
}: {
  readonly run: Run;
}): ReactElement {
  const handled = written + failures.length;
  if (!isDone) {
    return (
      <label className="stack">
        Exporting… {handled} of {total}
        <progress value={handled} max={total} />
      </label>
    );
  }
  return (
    <div className="stack" role="status">
      <p>
        {handled < total && 'Cancelled. '}Wrote {plural(written, 'file')} to “{folder}”.
        {failures.length > 0 && ` ${failures.length} failed:`}
      </p>
      {failures.length > 0 && (
        <ul className="stack failures" tabIndex={0} aria-label="Failures">
          {failures.slice(0, MOST_FAILURES_LISTED).map(({ entry, problem }) => (
            <li key={entry.id}>
              <strong>{entry.name}</strong> <span className="muted">{problem}</span>
            </li>
          ))}
          {failures.length > MOST_FAILURES_LISTED && (
            <li>…and {failures.length - MOST_FAILURES_LISTED} more.</li>
          )}
        </ul>
      )}
    </div>
  );
}
