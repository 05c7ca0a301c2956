import './print.css';
import { useEffect, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { plural, stemOf } from 'ric-core/internal';
import { ipc, type Entry } from '../ipc';
import { readWithEdits } from '../state/display';
import { useGallery } from '../state/gallery';
import { notify } from '../state/notices';
import { reportSave } from '../state/saving';
import { selection } from '../state/selection';
import { closeDialog } from '../state/dialogs';
import { Segmented } from '../ui/controls';
import { Modal } from '../ui/modal';
import { exportEntry, HANDY_SCALE } from '../model/export-choice';

/** About ten pages of small pictures. */
const MOST_PRINTED = 500;
const SIZES = { small: 'Small', medium: 'Medium', large: 'Large' } as const;

export function PrintDialog(): ReactElement {
  const [{ title: opened = '', visible }] = useState(useGallery.getState);
  const [selected] = useState(selection);
  const [which, setWhich] = useState<'selected' | 'all'>('selected');
  const [size, setSize] = useState<keyof typeof SIZES>(selected.length > 1 ? 'small' : 'large');
  const files = which === 'all' ? visible : selected;
  const title = files.length === 1 ? stemOf(files[0]!.name) : opened;
  const figures = useFigures(files);

  const print = async (): Promise<void> => {
    const result = await ipc.print();
    closeDialog();
    if (result) notify(result.problem);
  };
  const savePdf = async (): Promise<void> => {
    const result = await ipc.savePdf({ stem: title, source: files[0]?.id });
    if (result) closeDialog();
    reportSave(result);
  };
  const choose = (chosen: typeof which): void => {
    setWhich(chosen);
    if (chosen === 'all') setSize('small');
  };

  return (
    <Modal title="Print" onClose={closeDialog}>
      <div className="stack wide-choices">
        {visible.length > selected.length && (
          <Segmented
            label="Files"
            value={which}
            options={{
              selected: `${selected.length} selected`,
              all: `All ${visible.length.toLocaleString('en')}`,
            }}
            onChange={choose}
          />
        )}
        <Segmented label="Size" value={size} options={SIZES} onChange={setSize} />
      </div>
      <p className="muted" role="status">
        This prints {plural(Math.min(files.length, MOST_PRINTED), 'picture')} in black on white, with the name
        under each.
        {files.length > MOST_PRINTED && ' Select the others and print again.'}
      </p>
      <div className="dialog-buttons">
        <button onClick={closeDialog}>Cancel</button>
        <button disabled={!figures} onClick={() => void savePdf()}>
          Save as PDF…
        </button>
        <button
          className="primary"
          data-initial-focus
          aria-disabled={!figures}
          onClick={() => figures && void print()}
        >
          Print…
        </button>
      </div>
      {createPortal(
        <div className={`printout ${size}`}>
          <h1>{title}</h1>
          {figures?.map(({ id, name, url }) => (
            <figure key={id}>
              {url ? <img src={url} alt="" /> : <p>No picture</p>}
              <figcaption>{name}</figcaption>
            </figure>
          ))}
        </div>,
        document.body,
      )}
    </Modal>
  );
}

interface Figure extends Entry {
  readonly url?: string;
}

/** As SVG, which stays sharp on any printer. Undefined until all are drawn. */
function useFigures(files: readonly Entry[]): readonly Figure[] | undefined {
  const [drawn, setDrawn] = useState<{ files: readonly Entry[]; figures: readonly Figure[] }>();
  useEffect(() => {
    const figures: Figure[] = [];
    let isWanted = true;
    const draw = async (): Promise<void> => {
      const appearance = { view: 'picture', firmware: 'enhanced', colours: 'plain' } as const;
      const printed = files.slice(0, MOST_PRINTED);
      const contents = await readWithEdits(printed);
      for (const [index, file] of printed.entries()) {
        const choice = { format: 'svg', scale: HANDY_SCALE } as const;
        const svg = await exportEntry(file, contents[index]!, choice, appearance).catch(() => undefined);
        if (!isWanted) return;
        const blob = svg && new Blob([new Uint8Array(svg.bytes)], { type: 'image/svg+xml' });
        figures.push({ ...file, url: blob && URL.createObjectURL(blob) });
      }
      setDrawn({ files, figures });
    };
    void draw();
    return () => {
      isWanted = false;
      for (const { url } of figures) if (url) URL.revokeObjectURL(url);
    };
  }, [files]);
  return drawn?.files === files ? drawn.figures : undefined;
}
