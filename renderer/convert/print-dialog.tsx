import './print.css';
import { useEffect, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { plural, stemOf } from 'ric-core/internal';
import type { Entry } from '../ipc';
import { useApp } from '../state/hooks';
import { Segmented } from '../ui/controls';
import { DialogButtons, Modal } from '../widgets/modal';
import { drawFigures, MOST_PRINTED, print, savePdf } from './printing';

const SIZES = { small: 'Small', medium: 'Medium', large: 'Large' } as const;
const MOST_ON_A_PAGE = 72;

export function PrintDialog(): ReactElement {
  const app = useApp();
  const [{ title: opened = '', visible }] = useState(app.gallery.state);
  const [selected] = useState(app.gallery.selection);
  const [which, setWhich] = useState<'selected' | 'all'>('selected');
  const [size, setSize] = useState<keyof typeof SIZES>(selected.length > 1 ? 'small' : 'large');
  const files = which === 'all' ? visible : selected;
  const title = files.length === 1 ? stemOf(files[0]!.name) : opened;
  const figures = useFigures(files);

  const choose = (chosen: typeof which): void => {
    setWhich(chosen);
    if (chosen === 'all') setSize('small');
  };

  return (
    <Modal title="Print">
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
      <div className="print-preview" role="img" aria-label="The first page">
        <Printout {...{ title, size }} figures={figures?.slice(0, MOST_ON_A_PAGE)} />
      </div>
      <p className="muted" role="status">
        This prints {plural(Math.min(files.length, MOST_PRINTED), 'picture')} in black on white, with the name
        under each. You see the first page.
        {files.length > MOST_PRINTED && ' Select the others and print again.'}
      </p>
      <DialogButtons>
        <button disabled={!figures} onClick={() => void savePdf(app, title, files[0]?.id)}>
          Save as PDF…
        </button>
        <button
          className="primary"
          data-initial-focus
          aria-disabled={!figures}
          onClick={() => figures && void print(app)}
        >
          Print…
        </button>
      </DialogButtons>
      {createPortal(<Printout {...{ title, size, figures }} />, document.body)}
    </Modal>
  );
}

type LinkedFigures = readonly (Entry & { readonly url?: string })[];

type PrintoutProps = { readonly title: string; readonly size: string; readonly figures?: LinkedFigures };

function Printout({ title, size, figures }: PrintoutProps): ReactElement {
  return (
    <div className={`printout ${size}`}>
      <h1>{title}</h1>
      {figures?.map(({ id, name, url }) => (
        <figure key={id}>
          {url ? <img src={url} alt="" /> : <p>No picture</p>}
          <figcaption>{name}</figcaption>
        </figure>
      ))}
    </div>
  );
}

/** Undefined until all are drawn. */
function useFigures(files: readonly Entry[]): LinkedFigures | undefined {
  const app = useApp();
  const [drawn, setDrawn] = useState<{ files: readonly Entry[]; figures: LinkedFigures }>();
  useEffect(() => {
    const cancel = new AbortController();
    const urlOf = (svg: Uint8Array): string => {
      const url = URL.createObjectURL(new Blob([new Uint8Array(svg)], { type: 'image/svg+xml' }));
      cancel.signal.addEventListener('abort', () => URL.revokeObjectURL(url));
      return url;
    };
    void drawFigures(app, files, cancel.signal).then((figures) => {
      if (cancel.signal.aborted) return;
      setDrawn({ files, figures: figures.map(({ svg, ...file }) => ({ ...file, url: svg && urlOf(svg) })) });
    });
    return () => cancel.abort();
  }, [app, files]);
  return drawn?.files === files ? drawn.figures : undefined;
}
