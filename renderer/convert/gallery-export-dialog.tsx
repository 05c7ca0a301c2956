import './convert.css';
import { useState, type ReactElement } from 'react';
import { plural } from 'ric-core/internal';
import { ipc, type Entry, type Saved } from '../ipc';
import { readWithEdits } from '../state/display';
import { useGallery } from '../state/gallery';
import { offerToShow } from '../state/notices';
import { usePreferences } from '../state/preferences';
import { selection } from '../state/selection';
import { closeDialog } from '../state/dialogs';
import { Modal } from '../ui/modal';
import { exportGallery, type BatchProgress } from './export-files';
import { FormatFields, useExportChoice } from './format-fields';

interface Run extends BatchProgress {
  readonly folder: Saved;
  readonly total: number;
  readonly isDone: boolean;
}

const MOST_FAILURES_LISTED = 200;

export function GalleryExportDialog(): ReactElement {
  return <BatchExportDialog title="Export the gallery" entries={useGallery(({ visible }) => visible)} />;
}

export function SelectionExportDialog(): ReactElement {
  const [entries] = useState(selection);
  return <BatchExportDialog title="Export the selected files" entries={entries} />;
}

function BatchExportDialog({
  title,
  entries,
}: {
  readonly title: string;
  readonly entries: readonly Entry[];
}): ReactElement {
  const isLego = usePreferences(({ firmware }) => firmware === 'lego');
  const [cancel] = useState(() => new AbortController());
  const [run, setRun] = useState<Run>();

  const start = async (): Promise<void> => {
    const folder = await ipc.chooseExportFolder(entries[0]?.id);
    if (folder === undefined) return;
    const update = (changes: Partial<Run>): void => setRun((before) => ({ ...before!, ...changes }));
    setRun({ folder, total: entries.length, written: 0, unfit: 0, failures: [], isDone: false });
    await exportGallery(
      entries,
      readWithEdits,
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
    <Modal title={title} onClose={close}>
      {run ? (
        <RunReport run={run} />
      ) : (
        <>
          <FormatFields />
          <p className="muted">
            {plural(entries.length, 'file')}, in the current view and colours. Nothing in the folder is
            replaced.
            {isLego &&
              " They are drawn as LEGO's firmware would, so those that need the enhanced one may be blank."}
          </p>
        </>
      )}
      <div className="dialog-buttons">
        {run?.isDone && (
          <button onClick={offerToShow(run.folder).run}>{offerToShow(run.folder).label}</button>
        )}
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
  run: { folder, total, written, unfit, failures, isDone },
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
        {handled < total && 'Cancelled. '}Wrote {plural(written, 'file')} to “{folder.name}”.
        {unfit > 0 && ` A brick cannot use ${unfit} of them as they are: the inspector says why.`}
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
