import type { ReactElement } from 'react';
import type { ImageImportOptions } from 'ric-core/convert';
import { optionsFor, USUAL_DARKNESS, wayOf, WAYS } from '../model/import-ways';
import { Checkbox, Segmented, Slider } from '../ui/controls';

const SIZES = { fit: 'Fit', fill: 'Fill', keep: 'Keep size' } as const;

interface ImportFieldsProps {
  readonly options: ImageImportOptions;
  readonly fallsOff: boolean;
  readonly onChange: (changes: ImageImportOptions) => void;
}

export function ImportFields({ options, fallsOff, onChange }: ImportFieldsProps): ReactElement {
  const way = wayOf(options);
  return (
    <>
      <div className="stack wide-choices">
        <Segmented
          label="Size"
          value={options.size ?? 'fit'}
          options={SIZES}
          onChange={(size) => onChange({ size, enlarge: true, place: 'centre' })}
        />
        <div className="row">
          <Checkbox checked={options.invert ?? false} onChange={(invert) => onChange({ invert })}>
            Invert
          </Checkbox>
          {options.size !== 'fill' && (
            <Checkbox
              checked={!options.place}
              onChange={(isWhole) => onChange({ place: isWhole ? undefined : 'centre' })}
            >
              {options.size === 'keep' && fallsOff ? 'Store it all' : 'Store image only'}
            </Checkbox>
          )}
          <button
            type="button"
            className="trailing"
            disabled={options.place === 'centre'}
            onClick={() => onChange({ place: 'centre' })}
          >
            Centre
          </button>
        </div>
      </div>
      <div className="stack">
        <p className="muted small">{WAYS[way].hint}</p>
        {(way === 'photo' || way === 'byHand') && (
          <label className="row">
            Darkness
            <Slider
              min={0}
              max={100}
              value={Number(options.threshold ?? USUAL_DARKNESS)}
              onChange={(level) => onChange(optionsFor(way, level))}
            />
          </label>
        )}
      </div>
    </>
  );
}
