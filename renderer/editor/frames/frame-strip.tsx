import { CopyPlus, Layers2, Pause, Play, Plus, Stamp, Trash2 } from 'lucide-react';
import { memo, useEffect, useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import type { Animation, Frame } from 'ric-core';
import { FLASH_BYTES, FRAME_MS, plural } from 'ric-core/internal';
import { useCommand, usePicture, usePreferences } from '../../state/hooks';
import { NumberField } from '../../ui/controls';
import { followDrag } from '../../ui/drag';
import { useSize } from '../../ui/use-size';
import { CommandButton, WordButton } from '../../widgets/command-button';
import { FittedBitmap } from '../../widgets/fitted-bitmap';
import { useEditor, usePlayback } from '../context';
import { StripList } from '../strip-list';
import { goToFrame, moveFrameTo, setFrameTime } from './actions';

/** Half the screen's size, in CSS pixels. */
const THUMBNAIL = { width: 50, height: 32 };
/** A press that moves less than this is a click. */
const CLICK_SLACK = 6;

type StripProps = { readonly animation: Animation; readonly current: number };

export function FrameStrip({ animation, current }: StripProps): ReactElement {
  const { frames } = animation;
  return (
    <section className="bottom-strip frame-strip" aria-label="Frames">
      <div className="row frame-tools">
        <PlayButton frames={frames} />
        <WordButton className="quiet" name="add-frame" icon={Plus} />
        <WordButton className="quiet" name="duplicate-frame" words="Duplicate" icon={CopyPlus} />
        <CommandButton name="delete-frame" icon={Trash2} />
        <CommandButton name="onion-skin" icon={Layers2} />
        <WordButton className="quiet keeps-word" name="put-on-all-frames" icon={Stamp} />
        <TimeFields key={current} frames={frames} ms={frames[current]!.ms} />
        <FlashShare />
      </div>
      <FrameList animation={animation} current={current} />
    </section>
  );
}

function FrameList({ animation: { frames }, current }: StripProps): ReactElement {
  const editor = useEditor();
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  useEffect(() => {
    ref.current!.children[current]!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [current, frames.length, size.width]);

  const indexAt = (clientX: number): number => {
    const { left, width } = ref.current!.firstElementChild!.getBoundingClientRect();
    return Math.floor((clientX - left) / width);
  };
  const press = (event: PointerEvent): void => {
    if (event.target === ref.current) return;
    // First, so that a time that is being typed ends on its own frame.
    ref.current!.focus({ focusVisible: false });
    goToFrame(editor, indexAt(event.clientX));
    const gesture = {};
    let isDrag = false;
    followDrag(event, (right) => {
      if ((isDrag ||= Math.abs(right) > CLICK_SLACK))
        moveFrameTo(editor, indexAt(event.clientX + right), gesture);
    });
  };
  const onStep = (step: number, event: KeyboardEvent): void => {
    const moves = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    (moves ? moveFrameTo : goToFrame)(editor, editor.runner.present.current + step);
  };

  return (
    <StripList
      ref={ref}
      className="frame-list"
      aria-label="Frames"
      aria-activedescendant={`frame-${current}`}
      onPointerDown={press}
      onContextMenu={() => void editor.ipc.showContextMenu('frame')}
      onStep={onStep}
      onWheel={({ deltaY }) => ref.current!.scrollBy(deltaY, 0)}
    >
      {frames.map((frame, index) => (
        <FrameCell
          key={index}
          {...{ frame, index }}
          isCurrent={index === current}
          hasTime={frames.length > 1}
        />
      ))}
    </StripList>
  );
}

interface CellProps {
  readonly frame: Frame;
  readonly index: number;
  readonly isCurrent: boolean;
  readonly hasTime: boolean;
}

const FrameCell = memo(function FrameCell({ frame, index, isCurrent, hasTime }: CellProps): ReactElement {
  return (
    <div
      id={`frame-${index}`}
      className="strip-cell small"
      role="option"
      aria-label={`Frame ${index + 1}`}
      aria-selected={isCurrent}
      title={
        hasTime ? `Frame ${index + 1} shows for ${frame.ms} ms. Drag it to change the order.` : undefined
      }
    >
      <Thumbnail frame={frame} />
      <span className="frame-label" data-time={hasTime ? shortTime(frame.ms) : undefined}>
        {index + 1}
      </span>
    </div>
  );
});

const shortTime = (ms: number): string => (ms < 10_000 ? `${ms} ms` : `${Math.round(ms / 1000)} s`);

function Thumbnail({ frame }: { readonly frame: Frame }): ReactElement {
  return (
    <span className="strip-picture centred" style={THUMBNAIL}>
      <FittedBitmap bitmap={frame.bitmap} {...THUMBNAIL} />
    </span>
  );
}

/** While the user draws on the canvas, the animation goes on playing in a small picture beside it. */
function PlayButton({ frames }: Pick<Animation, 'frames'>): ReactElement {
  const { frame: index, isOnCanvas } = usePlayback();
  const frame = index === undefined ? undefined : frames[index % frames.length];
  const { title, disabled, onClick } = useCommand('play');
  return (
    <>
      <button className="primary play-frames" {...{ title, disabled, onClick }}>
        {frame ? <Pause /> : <Play />}
        {frame ? 'Pause' : 'Play'}
      </button>
      {frame && !isOnCanvas && (
        <div className="small-playback" role="img" aria-label="The animation, playing">
          <FittedBitmap bitmap={frame.bitmap} width={100} height={64} />
        </div>
      )}
    </>
  );
}

function TimeFields({ frames, ms }: Pick<Animation, 'frames'> & { readonly ms: number }): ReactElement {
  const editor = useEditor();
  return (
    <>
      <NumberField
        label="Time of this frame, in milliseconds"
        value={ms}
        min={FRAME_MS.least}
        max={FRAME_MS.most}
        disabled={frames.length === 1}
        onChange={(value) => setFrameTime(editor, value, 'current')}
      />
      <span className="muted" title="Milliseconds: 1,000 make a second">
        ms
      </span>
      <button
        title="Give every frame this time"
        disabled={frames.every((frame) => frame.ms === ms)}
        onClick={() => setFrameTime(editor, ms, 'all')}
      >
        For all
      </button>
    </>
  );
}

function FlashShare(): ReactElement {
  const size = usePicture()?.bytes.length ?? 0;
  const firmware = usePreferences((preferences) => preferences.firmware);
  const percent = Math.ceil((100 * size) / FLASH_BYTES[firmware]);
  const whose = firmware === 'lego' ? "LEGO's firmware" : 'the enhanced firmware';
  return (
    <p
      className={percent > 100 ? 'small ellipsis trailing warning-text' : 'small ellipsis trailing muted'}
      title={`The flash is where a brick keeps its files. With ${whose} it holds ${plural(FLASH_BYTES[firmware], 'byte')}.`}
    >
      {percent > 100 && 'Too large: '}
      {percent}% of a brick's flash
    </p>
  );
}
