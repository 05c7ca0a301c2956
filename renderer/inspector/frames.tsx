import { Pause, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { clamp } from 'ric-core/internal';
import type { Opened } from '../model/shown';
import { useApp, useControls, useInputs } from '../state/hooks';
import { IconButton, Slider } from '../ui/controls';
import { showFrame } from './actions';
import { Section } from './section';
import { whileDragging } from './while-dragging';

type FramesProps = { readonly opened: Opened; readonly times: readonly number[] };

/** People count frames from 1, and programs from 0. */
export function Frames({ opened, times }: FramesProps): ReactElement {
  const app = useApp();
  const { values } = useInputs(opened);
  const isPlaying = useControls(({ playing }) => playing === 0);
  const frame = clamp(values[0] ?? 0, 0, times.length - 1);
  const play = (): void => app.controls.playParameter(opened, { index: 0, min: 0, max: times.length - 1 });
  return (
    <Section id="frames" title="Frames" count={times.length} startsOpen>
      <div className="row frame-facts even-digits">
        <span className="grow">
          Frame {frame + 1} of {times.length}
        </span>
        <span className="muted">{times[frame]!.toLocaleString('en')} ms</span>
      </div>
      <div className="row">
        <IconButton
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? 'Pause' : 'Play'}
          onClick={() => (isPlaying ? app.controls.stopPlaying() : play())}
        />
        <Slider
          aria-label="Frame"
          min={1}
          max={times.length}
          value={frame + 1}
          onChange={(number) => showFrame(app, opened, number - 1)}
          {...whileDragging(app)}
        />
      </div>
    </Section>
  );
}
