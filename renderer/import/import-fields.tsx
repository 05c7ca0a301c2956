import type { ReactElement } from 'react';
import type { ImageImportOptions } from 'ric-core/convert';
import { Checkbox, Segmented, Slider } from '../ui/controls';

const SIZES = { fit: 'Fit', fill: 'Fill', keep: 'Keep size' } as const;
const METHODS = { auto: 'Drawing', adaptive: 'Sketch', dither: 'Photo', threshold: 'By hand' } as const;
const HINTS: Record<Method, string> = {
  auto: 'Finds the threshold between ink and paper.',
  adaptive: 'Evens out the light on photographed paper.',
  dither: 'Turns shades into patterns of dots.',
  threshold: 'Black up to the darkness that you set.',
};

type Method = keyof typeof METHODS;

function methodOf({ dither, threshold }: ImageImportOptions): Method {
  return dither ? 'dither' : typeof threshold === 'string' ? threshold : 'threshold';
}

interface ImportFieldsProps {
  readonly options: ImageImportOptions;
  readonly fallsOff: boolean;
  readonly onChange: (changes: ImageImportOptions) => void;
}

export function ImportFields({ options, fallsOff, onChange }: ImportFieldsProps): ReactElement {
  const method = methodOf(options);
  const choose = (chosen: Method, level = 50): void =>
    onChange({
      dither: chosen === 'dither',
      stretch: chosen === 'dither',
      threshold: chosen === 'auto' || chosen === 'adaptive' ? chosen : level,
    });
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
              {options.size === 'keep' && fallsOff ? 'Store it all' : 'No margins'}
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
      <div className="stack wide-choices">
        <Segmented label="Kind of image" value={method} options={METHODS} onChange={choose} />
        <label className="row" title={HINTS[method]}>
          Darkness
          <Slider
            min={0}
            max={100}
            value={typeof options.threshold === 'number' ? options.threshold : 50}
            onChange={(level) => choose(method === 'dither' ? method : 'threshold', level)}
          />
        </label>
      </div>
    </>
  );
}
