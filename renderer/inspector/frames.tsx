import { Pause, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { clamp } from 'ric-core/internal';
import { stopPlaying, useControls, WHILE_DRAGGING } from '../state/controls';
import { useInputs, type Opened } from '../state/display';
import { playParameter, setParameter } from '../state/playback';
import { IconButton } from '../ui/controls';
import { Section } from './section';

interface FramesProps {
  readonly opened: Opened;
  readonly times: readonly number[];
}

/** People count frames from 1, and programs from 0. */
export function Frames({ opened, times }: FramesProps): ReactElement {
  const { values } = useInputs(opened);
  const isPlaying = useControls(({ playing }) => playing === 0);
  const frame = clamp(values[0] ?? 0, 0, times.length - 1);
  const show = (chosen: number): void => {
    stopPlaying();
    setParameter(opened, 0, chosen);
  };
  return (
    <Section title="Frames" count={times.length} startsOpen>
      <div className="row frame-facts">
        <span className="grow">
          Frame {frame + 1} of {times.length}
        </span>
        <span className="muted">{times[frame]!.toLocaleString('en')} ms</span>
      </div>
      <div className="row">
        <IconButton
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? 'Pause' : 'Play'}
          onClick={() =>
            isPlaying ? stopPlaying() : playParameter(opened, { index: 0, min: 0, max: times.length - 1 })
          }
        />
        <input
          type="range"
          className="grow"
          aria-label="Frame"
          min={1}
          max={times.length}
          value={frame + 1}
          onChange={({ target }) => show(target.valueAsNumber - 1)}
          {...WHILE_DRAGGING}
        />
      </div>
    </Section>
  );
}
