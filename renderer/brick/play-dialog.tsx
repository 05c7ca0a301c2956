import { useState, type ReactElement } from 'react';
import { USUAL_STILL_MS } from 'ric-core/brick/internal';
import { plural } from 'ric-core/internal';
import { ipc } from '../ipc';
import { tellOfBrick } from '../state/brick';
import { cautionsFor, watchPreparing } from '../state/brick-work';
import { closeDialog, openDialog } from '../state/dialogs';
import { NumberField } from '../ui/controls';
import { Modal } from '../ui/modal';
import { Cautions, PlanList, REPLACES } from './plan-list';
import { startPlaying, useShow } from './play-on-brick';

const MOST_SECONDS = 3600;

let lastSeconds = USUAL_STILL_MS / 1000;

/** For a slide show, or for one picture with something in its way. */
export function PlayDialog(): ReactElement {
  const show = useShow((state) => state.show!);
  const { brick, request, offer, leftOut } = show;
  const [seconds, setSeconds] = useState(lastSeconds);
  const { pictures, problem } = offer.plan;
  const isSlideShow = pictures.length > 1;

  const play = async (keepBoth: boolean): Promise<void> => {
    lastSeconds = seconds;
    closeDialog();
    const wish = { ...request, keepBoth, stillMs: isSlideShow ? seconds * 1000 : undefined };
    const final = await watchPreparing(`Play on ${brick.label}`, () => ipc.planPlaying(wish));
    if (!final) return;
    if ('problem' in final) return tellOfBrick(`Nothing was played. ${final.problem}`);
    const isAgreed =
      final.replaces.every((name) => offer.replaces.includes(name)) &&
      [undefined, offer.stops].includes(final.stops);
    if (isAgreed) return startPlaying(brick, final);
    useShow.setState({ show: { ...show, offer: final } });
    openDialog('play');
  };

  const replaces = offer.replaces.length > 0;
  const hasTwins = pictures.some((picture) => picture.problem) && isSlideShow;
  const cautions = cautionsFor(offer.stops);
  const isHarmless = !replaces && !problem && cautions.length === 0;
  const lines = pictures.map((picture) => ({
    ...picture,
    warnings: [...(offer.replaces.includes(picture.brickName) ? [REPLACES] : []), ...picture.warnings],
  }));
  return (
    <Modal title={`Play on ${brick.label}`} onClose={closeDialog}>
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
      <div className="dialog-buttons">
        <button data-initial-focus={!isHarmless || undefined} onClick={closeDialog}>
          Cancel
        </button>
        {(replaces || hasTwins) && <button onClick={() => void play(true)}>Keep Both</button>}
        <button
          className="primary"
          // Enter plays, but never replaces or stops anything.
          data-initial-focus={isHarmless || undefined}
          disabled={problem !== undefined}
          onClick={() => void play(false)}
        >
          {replaces ? 'Replace' : offer.stops === undefined ? 'Play' : 'Stop It and Play'}
        </button>
      </div>
    </Modal>
  );
}
