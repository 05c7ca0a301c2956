import {
  useLayoutEffect,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { SCREEN } from 'ric-core';
import type { Crop } from 'ric-core/convert';
import { clamp } from 'ric-core/internal';
import { ARROWS, followDrag } from '../ui/drag';
import { imageDataOf } from '../ui/pixels';
import type { Examined } from '../workers/importer.worker';
import { useViewZoom } from './view-zoom';

const VIEW_WIDTH = 304;
/** A press that moves less than this many CSS pixels is a click, which takes the crop away. */
const CLICK_SLACK = 4;

interface CropViewProps extends Pick<Examined, 'original' | 'whole'> {
  readonly crop?: Crop;
  /** Set if the image is cut into these frames. */
  readonly cuts?: readonly Crop[];
  readonly onChange: (crop: Crop | undefined) => void;
}

/** The image as it came. A drag marks the part to take, and a drag inside that moves it. */
export function CropView({ original, whole, crop, cuts, onChange }: CropViewProps): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => ref.current!.getContext('2d')!.putImageData(imageDataOf(original), 0, 0), [original]);
  const scale = Math.min(VIEW_WIDTH / whole.width, (useViewZoom() * SCREEN.height + 4) / whole.height);

  const styleOf = ({ x, y, width, height }: Crop): CSSProperties => ({
    left: x * scale,
    top: y * scale,
    width: width * scale,
    height: height * scale,
  });
  const moved = (from: Crop, right: number, down: number): Crop => ({
    ...from,
    x: clamp(Math.round(from.x + right / scale), 0, whole.width - from.width),
    y: clamp(Math.round(from.y + down / scale), 0, whole.height - from.height),
  });
  const mark = (press: PointerEvent): void => {
    const { left, top } = ref.current!.getBoundingClientRect();
    const span = (start: number, by: number, most: number): [number, number] => {
      const [a, b] = [start, start + by].map((edge) => clamp(Math.round(edge / scale), 0, most)) as [
        number,
        number,
      ];
      return [Math.min(a, b, most - 1), Math.max(Math.abs(a - b), 1)];
    };
    if (press.button === 0) onChange(undefined);
    followDrag(press, (right, down) => {
      const [[x, width], [y, height]] = [
        span(press.clientX - left, right, whole.width),
        span(press.clientY - top, down, whole.height),
      ];
      onChange(Math.min(Math.abs(right), Math.abs(down)) < CLICK_SLACK ? undefined : { x, y, width, height });
    });
  };
  const move = (press: PointerEvent): void => {
    press.stopPropagation();
    followDrag(press, (right, down) => onChange(moved(crop!, right, down)));
  };
  const nudge = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    const [from, right, down] = [crop ?? whole, arrow.x * CLICK_SLACK, -arrow.y * CLICK_SLACK];
    const width = clamp(Math.round(from.width + right / scale), 1, whole.width - from.x);
    const height = clamp(Math.round(from.height + down / scale), 1, whole.height - from.y);
    onChange(event.shiftKey ? { ...from, width, height } : moved(from, right, down));
  };

  return (
    <div
      className="import-view centred crop-view"
      role="group"
      aria-label="Original; Shift with the arrows crops it"
      tabIndex={0}
      onPointerDown={mark}
      onKeyDown={nudge}
    >
      <div style={{ width: whole.width * scale, height: whole.height * scale }}>
        <canvas
          ref={ref}
          width={original.width}
          height={original.height}
          style={{ imageRendering: scale >= 2 ? 'pixelated' : 'auto' }}
        />
        {crop && <div className="crop" style={styleOf(crop)} onPointerDown={move} />}
        {cuts?.map((cut, index) => (
          <div key={index} className="cut" style={styleOf(cut)} />
        ))}
      </div>
    </div>
  );
}
