import { useId, useMemo, type ReactElement } from 'react';
import { reframe, SCREEN, type Bitmap } from 'ric-core';
import { WAY_NAMES, WAYS, type Way } from '../model/import-ways';
import { FittedBitmap } from '../widgets/fitted-bitmap';

interface WayChoiceProps {
  readonly value: Way | undefined;
  /** What each way gives, as far as that is known yet. */
  readonly results: Partial<Record<Way, Bitmap>>;
  readonly onChange: (way: Way) => void;
}

/** Each way as a small picture of its result, so that one chooses by looking. */
export function WayChoice({ value, results, onChange }: WayChoiceProps): ReactElement {
  const name = useId();
  return (
    <div className="ways" role="radiogroup" aria-label="Kind of image">
      {WAY_NAMES.map((way) => (
        <label key={way} title={WAYS[way].hint}>
          <input type="radio" name={name} checked={way === value} onChange={() => onChange(way)} />
          <span className="way-picture centred">{results[way] && <OnScreen bitmap={results[way]} />}</span>
          {WAYS[way].label}
        </label>
      ))}
    </div>
  );
}

function OnScreen({ bitmap }: { readonly bitmap: Bitmap }): ReactElement {
  const screen = useMemo(() => reframe(bitmap, SCREEN), [bitmap]);
  return <FittedBitmap bitmap={screen} width={SCREEN.width} height={SCREEN.height} />;
}
