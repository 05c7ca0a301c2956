import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { Bitmap, reframe, SCREEN, type Point } from 'ric-core';
import { clamp } from 'ric-core/internal';
import { usePalette } from '../state/preferences';
import { ARROWS, followDrag } from '../ui/drag';
import { FittedBitmap, usePixelRatio } from '../ui/pixels';
import type { Imported } from '../workers/importer.worker';

const ZOOM = 3;
/** How much of what falls off the screen is shown, in its pixels. */
const MARGIN = 8;
const SHOWN = {
  left: -MARGIN,
  bottom: -MARGIN,
  width: SCREEN.width + 2 * MARGIN,
  height: SCREEN.height + 2 * MARGIN,
};
/** So much of the picture always stays on the screen. */
const KEPT = 4;

interface ResultViewProps extends Pick<Imported, 'frames'> {
  readonly onPlace: (place: Point) => void;
}

/** The result on a screen, playing if it has frames. A drag places it. */
export function ResultView({ frames, onPlace }: ResultViewProps): ReactElement {
  const [tick, setTick] = useState(0);
  const { bitmap: frame, ms } = frames[tick % frames.length]!;
  useEffect(() => {
    const timer = frames.length > 1 ? setTimeout(() => setTick(tick + 1), ms) : undefined;
    return () => clearTimeout(timer);
  }, [frames.length, tick, ms]);
  const bitmap = useMemo(() => reframe(new Bitmap(frame, frame.bits), SHOWN), [frame]);
  const palette = usePalette();
  const ratio = usePixelRatio();
  const zoom = Math.floor(ZOOM * ratio) / ratio;

  const { left, bottom, width, height } = frames[0]!.bitmap;
  const shift = (x: number, y: number): void =>
    onPlace({
      x: clamp(left + Math.round(x), Math.min(KEPT - width, 0), SCREEN.width - Math.min(KEPT, width)),
      y: clamp(bottom + Math.round(y), Math.min(KEPT - height, 0), SCREEN.height - Math.min(KEPT, height)),
    });
  return (
    <div
      className="import-view result-view"
      role="group"
      aria-label="Result; the arrows move it"
      tabIndex={0}
      onPointerDown={(press) => followDrag(press, (right, down) => shift(right / zoom, -down / zoom))}
      onKeyDown={({ key }) => ARROWS[key] && shift(ARROWS[key].x, ARROWS[key].y)}
    >
      <div>
        <FittedBitmap {...{ bitmap, palette }} width={SHOWN.width * ZOOM} height={SHOWN.height * ZOOM} />
        <div className="off-screen" style={{ inset: MARGIN * zoom }} />
      </div>
    </div>
  );
}
