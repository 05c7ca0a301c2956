import { Save } from 'lucide-react';
import type { ReactElement } from 'react';
import { numberedStems } from 'ric-core/convert/internal';
import { plural } from 'ric-core/internal';
import { documentOf } from '../model/draft';
import type { FileFacts } from '../model/file-facts';
import type { Opened } from '../model/shown';
import { useApp, useEditing, useInputs } from '../state/hooks';
import { saveForNxtG } from './actions';
import { TextToDraw } from './font';
import { Position } from './position';

export function NxtGSteps({ opened }: { readonly opened: Opened }): ReactElement {
  const app = useApp();
  const { item, facts } = opened;
  const { font, frameTimes } = facts;
  const inputs = useInputs(opened);
  const lacksTextField = useEditing(({ draft }) => documentOf(draft)?.kind === 'font');
  const limit = limitOf(facts);
  return (
    <>
      {limit && <p>{limit}</p>}
      {font && lacksTextField && <TextToDraw opened={opened} />}
      <Position opened={opened} />
      <button
        disabled={font !== undefined && inputs.text === ''}
        onClick={() => void saveForNxtG(app, opened)}
      >
        <Save /> Save {frameTimes ? plural(frameTimes.length, 'file') : 'a picture'} for NXT-G…
      </button>
      <ol className="steps stack">
        <li>
          Copy what you saved into <code>engine\Pictures</code>, in NXT-G’s own folder. That may take an
          administrator.
        </li>
        {frameTimes ? (
          <li>
            In a Loop, add a Display block for each file, with a Wait block after it.
            <Waits name={item.name} times={frameTimes} />
          </li>
        ) : (
          <li>Add a Display block and pick the picture. A Wait block after it keeps it on the screen.</li>
        )}
      </ol>
    </>
  );
}

/** What NXT-G cannot do with this file, and what is saved instead. */
function limitOf({ font, frameTimes, nature }: FileFacts): string | undefined {
  if (font) return 'NXT-G cannot use a font. Type a text, and save that as a picture.';
  if (frameTimes) return 'NXT-G cannot pick a frame, so it needs a file for each.';
  if (nature.parameters.length > 0)
    return 'NXT-G cannot set parameters. The saved picture keeps the values that they have now.';
  return undefined;
}

/** In seconds, which is what a Wait block takes. */
function Waits({ name, times }: { readonly name: string; readonly times: readonly number[] }): ReactElement {
  const stems = numberedStems(name, times.length);
  const starts = [...times.keys()].filter((at) => times[at] !== times[at - 1]);
  return (
    <ul className="well waits" tabIndex={0} aria-label="Times to wait">
      {starts.map((first, run) => {
        const last = (starts[run + 1] ?? times.length) - 1;
        return (
          <li key={first}>
            <span>{last > first ? `${stems[first]} to ${stems[last]}` : stems[first]}</span>{' '}
            <span>{times[first]! / 1000} s</span>
          </li>
        );
      })}
    </ul>
  );
}
