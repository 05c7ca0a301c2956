import './convert.css';
import { useState, type ReactElement } from 'react';
import type { ImageImportOptions } from 'ric-core/convert';
import { plural, stemOf } from 'ric-core/internal';
import type { ImageToImport } from '../ipc';
import { usePalette } from '../state/preferences';
import { saveFile, warningsFor } from '../state/saving';
import { Checkbox, Segmented } from '../ui/controls';
import { Modal } from '../ui/modal';
import { FittedBitmap } from '../ui/pixels';
import { useImageImport } from './use-image-import';

const SIZES = { fit: 'Fit to 100×64', keep: 'Keep size' } as const;
const METHODS = { threshold: 'Threshold', dither: 'Dither' } as const;

interface ImportDialogProps {
  readonly image: ImageToImport;
  readonly onDone: () => void;
}

export function ImportDialog({ image, onDone }: ImportDialogProps): ReactElement {
  const [options, setOptions] = useState<ImageImportOptions>({
    size: 'fit',
    dither: false,
    invert: false,
  });
  const change = (changes: ImageImportOptions): void => setOptions({ ...options, ...changes });
  const result = useImageImport(image, options);
  const imported = result && 'bitmap' in result ? result : undefined;
  const palette = usePalette();

  const saveAsRic = async (bytes: Uint8Array): Promise<void> => {
    if (
      await saveFile({
        stem: stemOf(image.name),
        format: 'ric',
        bytes,
        source: image.source,
        thenOpen: true,
      })
    )
      onDone();
  };

  return (
    <Modal title={`Import ${image.name}`} size="wide" onClose={onDone}>
      <div className="import">
        <div className="import-preview" role="img" aria-label="Preview">
          {imported && <FittedBitmap bitmap={imported.bitmap} width={300} height={220} palette={palette} />}
          {!result && <p className="muted appears-late">Reading the image…</p>}
        </div>
        <div className="stack import-options wide-choices">
          <Segmented
            label="Size"
            value={options.size!}
            options={SIZES}
            onChange={(size) => change({ size })}
          />
          <Segmented
            label="Shades"
            value={options.dither ? 'dither' : 'threshold'}
            options={METHODS}
            onChange={(method) => change({ dither: method === 'dither' })}
          />
          <label className="row">
            Darkness
            <input
              type="range"
              className="grow"
              min={0}
              max={100}
              value={Number(options.threshold ?? 50)}
              onChange={({ target }) => change({ threshold: target.valueAsNumber })}
            />
          </label>
          <Checkbox checked={options.invert!} onChange={(invert) => change({ invert })}>
            Invert
          </Checkbox>
          <p className={imported ? 'muted' : 'problem-text'} role="status">
            {imported &&
              `${imported.bitmap.width}×${imported.bitmap.height} pixels, ${plural(imported.bytes.length, 'byte')}`}
            {result && 'problem' in result && result.problem}
          </p>
          {imported &&
            [...imported.warnings, ...warningsFor(imported.bytes)].map((warning) => (
              <p key={warning} className="small">
                {warning}
              </p>
            ))}
        </div>
      </div>
      <div className="dialog-buttons">
        <button onClick={onDone}>Cancel</button>
        <button
          className="primary"
          disabled={imported?.options !== options}
          onClick={() => void saveAsRic(imported!.bytes)}
        >
          Save as RIC…
        </button>
      </div>
    </Modal>
  );
}
