import { useState, type ReactElement } from 'react';
import { plural } from 'ric-core/internal';
import type { DialogOf } from '../state/dialogs';
import { useApp } from '../state/hooks';
import { NumberField } from '../ui/controls';
import { DialogButtons, Modal } from '../widgets/modal';
import { Cautions, PlanList, REPLACES } from './plan-list';
import { playFromDialog } from './play-on-brick';

const MOST_SECONDS = 3600;

/** For a slide show, or for one picture that needs the user's consent. */
export function PlayDialog(dialog: DialogOf<'play'>): ReactElement {
  const app = useApp();
  const { brick, offer, leftOut } = dialog;
  const [seconds, setSeconds] = useState(app.lastChoices.state.stillSeconds);
  const { pictures, problem } = offer.plan;
  const isSlideShow = pictures.length > 1;
  const play = (keepBoth: boolean) => playFromDialog(app, dialog, { keepBoth, stillSeconds: seconds });

  const replaces = offer.replaces.length > 0;
  const hasEqualNames = pictures.some((picture) => picture.problem) && isSlideShow;
  const cautions = app.brick.cautionsFor(offer.stops);
  const isHarmless = !replaces && !problem && cautions.length === 0;
  const lines = pictures.map((picture) => ({
    ...picture,
    warnings: [...(offer.replaces.includes(picture.brickName) ? [REPLACES] : []), ...picture.warnings],
  }));
  return (
    <Modal title={`Play on ${brick.label}`}>
      {isSlideShow && <p>A slide show of {plural(pictures.length, 'file')}, in the order of the gallery.</p>}
      <PlanList label="Files to play" lines={[...leftOut, ...lines]} />
      {isSlideShow && (
        <div className="row">
          Show each still for
          <NumberField
            label="Seconds for a still"
            value={seconds}
            min={1}
            max={MOST_SECONDS}
            onChange={setSeconds}
          />
          seconds
        </div>
      )}
      {problem && !pictures.some((picture) => picture.problem) && <p className="problem-text">{problem}</p>}
      <Cautions cautions={cautions} />
      <DialogButtons focusesCancel={!isHarmless}>
        {(replaces || hasEqualNames) && <button onClick={() => void play(true)}>Keep Both</button>}
        <button
          className="primary"
          // Enter plays, but never replaces or stops anything.
          data-initial-focus={isHarmless || undefined}
          disabled={problem !== undefined}
          onClick={() => void play(false)}
        >
          {replaces ? 'Replace' : offer.stops === undefined ? 'Play' : 'Stop It and Play'}
        </button>
      </DialogButtons>
    </Modal>
  );
}
