import { Pause, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { clamp } from 'ric-core/internal';
import type { Opened } from '../model/shown';
import { useApp, useControls, useInputs } from '../state/hooks';
import { Slider } from '../ui/controls';
import { showFrame } from './actions';
import { Section } from './section';
import { whileDragging } from './while-dragging';

type FramesProps = { readonly opened: Opened; readonly times: readonly number[] };

function useFrame({ opened, times }: FramesProps): number {
  return clamp(useInputs(opened).values[0] ?? 0, 0, times.length - 1);
}

export function Frames(props: FramesProps): ReactElement {
  return (
    <Section id="frames" title="Frames" count={props.times.length} startsOpen>
      <div className="row frame-facts even-digits">
        <span className="grow">
          <FrameCount {...props} />
        </span>
        <span className="muted">{props.times[useFrame(props)]!.toLocaleString('en')} ms</span>
      </div>
      <div className="row">
        <FrameControls {...props} />
      </div>
    </Section>
  );
}

/** The same in one line. */
export function FramePlayer(props: FramesProps): ReactElement {
  return (
    <>
      <FrameControls {...props} />
      <span className="frame-count even-digits">
        <FrameCount {...props} />
      </span>
    </>
  );
}

/** People count frames from 1, and programs from 0. */
function FrameCount(props: FramesProps): string {
  return `Frame ${useFrame(props) + 1} of ${props.times.length}`;
}

function FrameControls({ opened, times }: FramesProps): ReactElement {
  const app = useApp();
  const isPlaying = useControls(({ playing }) => playing === 0);
  return (
    <>
      <button
        className="play-or-pause"
        onClick={() => (isPlaying ? app.controls.stopPlaying() : app.controls.playAnimation(opened))}
      >
        {isPlaying ? <Pause /> : <Play />}
        {isPlaying ? 'Pause' : 'Play'}
      </button>
      <Slider
        aria-label="Frame"
        min={1}
        max={times.length}
        value={useFrame({ opened, times }) + 1}
        onChange={(number) => showFrame(app, opened, number - 1)}
        {...whileDragging(app)}
      />
    </>
  );
}
