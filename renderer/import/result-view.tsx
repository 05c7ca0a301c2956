import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { reframe, SCREEN, type Frame, type Point } from 'ric-core';
import { clamp } from 'ric-core/internal';
import { useShallow } from 'zustand/shallow';
import { playFrames } from '../model/frame-clock';
import { ARROWS, followDrag } from '../ui/drag';
import { usePixelRatio } from '../ui/pixels';
import { FittedBitmap } from '../widgets/fitted-bitmap';
import type { Imported } from '../workers/importer.worker';
import { useViewZoom } from './view-zoom';

/** How much of what falls off the screen is shown, in its pixels. */
const MARGIN = 8;
const SHOWN = {
  left: -MARGIN,
  bottom: -MARGIN,
  width: SCREEN.width + 2 * MARGIN,
  height: SCREEN.height + 2 * MARGIN,
};
/** How many pixels of the picture always stay on the screen. */
const KEPT = 4;

interface ResultViewProps extends Pick<Imported, 'frames'> {
  readonly onPlace: (place: Point) => void;
}

/** The result on a screen, playing if it has frames. A drag places it. */
export function ResultView({ frames, onPlace }: ResultViewProps): ReactElement {
  const [index, setIndex] = useState(0);
  // The same array while the times are the same, so that a drag does not start the animation again.
  const times = useShallow((all: readonly Frame[]) => all.map(({ ms }) => ms))(frames);
  useEffect(() => (times.length > 1 ? playFrames(() => times, 0, setIndex) : undefined), [times]);
  const frame = frames[index % frames.length]!.bitmap;
  const bitmap = useMemo(() => reframe(frame, SHOWN), [frame]);
  const ratio = usePixelRatio();
  const viewZoom = useViewZoom();
  const zoom = Math.floor(viewZoom * ratio) / ratio;

  const { left, bottom, width, height } = frames[0]!.bitmap;
  const shift = (x: number, y: number): void =>
    onPlace({
      x: clamp(left + Math.round(x), Math.min(KEPT - width, 0), SCREEN.width - Math.min(KEPT, width)),
      y: clamp(bottom + Math.round(y), Math.min(KEPT - height, 0), SCREEN.height - Math.min(KEPT, height)),
    });
  return (
    <div
      className="import-view centred result-view"
      role="group"
      aria-label="Result; the arrows move it"
      tabIndex={0}
      onPointerDown={(press) => followDrag(press, (right, down) => shift(right / zoom, -down / zoom))}
      onKeyDown={({ key }) => ARROWS[key] && shift(ARROWS[key].x, ARROWS[key].y)}
    >
      <div>
        <FittedBitmap bitmap={bitmap} width={SHOWN.width * viewZoom} height={SHOWN.height * viewZoom} />
        <div className="off-screen" style={{ inset: MARGIN * zoom }} />
      </div>
    </div>
  );
}
