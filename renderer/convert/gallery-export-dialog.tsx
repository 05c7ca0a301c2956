import './convert.css';
import { useState, type ReactElement } from 'react';
import { plural } from 'ric-core/internal';
import type { Entry } from '../ipc';
import { useApp, useGallery, usePreferences } from '../state/hooks';
import { offerToShow } from '../state/saving';
import { Modal } from '../widgets/modal';
import { exportFiles, type ExportProgress } from './export-files';
import { FormatFields } from './format-fields';

type BatchProps = { readonly title: string; readonly entries: readonly Entry[] };

const MOST_FAILURES_LISTED = 200;

export function GalleryExportDialog(): ReactElement {
  return <BatchExportDialog title="Export the gallery" entries={useGallery(({ visible }) => visible)} />;
}

export function SelectionExportDialog(): ReactElement {
  const [entries] = useState(useApp().gallery.selection);
  return <BatchExportDialog title="Export the selected files" entries={entries} />;
}

function BatchExportDialog({ title, entries }: BatchProps): ReactElement {
  const app = useApp();
  const isLego = usePreferences(({ firmware }) => firmware === 'lego');
  const [cancel] = useState(() => new AbortController());
  const [run, setRun] = useState<ExportProgress>();
  const offer = run?.isDone && offerToShow(app, run.folder);

  const start = (): void => void exportFiles(app, entries, cancel.signal, setRun);
  const close = (): void => {
    cancel.abort();
    app.dialogs.close();
  };

  return (
    <Modal title={title} onClose={close}>
      {run ? (
        <RunReport {...run} />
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
      <div className="dialog-buttons row wrap">
        {offer && <button onClick={offer.run}>{offer.label}</button>}
        <button onClick={run && !run.isDone ? () => cancel.abort() : close}>
          {run?.isDone ? 'Close' : 'Cancel'}
        </button>
        {!run && (
          <button className="primary" data-initial-focus onClick={start}>
            Choose folder…
          </button>
        )}
      </div>
    </Modal>
  );
}

function RunReport({ folder, total, written, unfit, failures, isDone }: ExportProgress): ReactElement {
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
        <ul className="stack failures well" tabIndex={0} aria-label="Failures">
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
