import { X } from 'lucide-react';
import { useState, type PointerEvent, type ReactElement } from 'react';
import type { VarmapOp, VarmapPoint } from 'ric-core';
import { withPoints } from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import { IconButton, NumberField } from '../../ui/controls';
import { followDrag } from '../../ui/drag';
import { MoreInSource } from '../../ui/message';
import type { Change } from '../draft/runner';

const PLOT = { width: 220, height: 120, margin: 10 };
const MOST_POINTS = 128;
const LARGEST = 0xffff;

/** Room is left above and to the right, so that the outermost points can be dragged further. */
function reachOf(points: readonly VarmapPoint[]): VarmapPoint {
  const reach = (side: keyof VarmapPoint): number => Math.max(...points.map((point) => point[side]), 8) * 1.2;
  return { domain: reach('domain'), range: reach('range') };
}

type VarmapEditorProps = { readonly varmap: VarmapOp; readonly onChange: Change<VarmapOp> };

export function VarmapEditor({ varmap, onChange }: VarmapEditorProps): ReactElement {
  const { points } = varmap;
  // The axes hold still during a drag.
  const [held, setHeld] = useState<VarmapPoint>();
  const reach = held ?? reachOf(points);
  const across = (PLOT.width - 2 * PLOT.margin) / reach.domain;
  const up = (PLOT.height - 2 * PLOT.margin) / reach.range;
  const placeOf = ({ domain, range }: VarmapPoint): [number, number] => [
    PLOT.margin + domain * across,
    PLOT.height - PLOT.margin - range * up,
  ];
  /** The firmware searches the points in order, so one may not pass its neighbours. */
  const boundsOf = (at: number): { min: number; max: number } => ({
    min: Math.min(points[at - 1]?.domain ?? 0, points[at]!.domain),
    max: Math.max(points[at + 1]?.domain ?? LARGEST, points[at]!.domain),
  });
  const move = (at: number, to: Partial<VarmapPoint>, gesture: string | object): void =>
    onChange({ ...varmap, points: points.with(at, { ...points[at]!, ...to }) }, gesture);

  const drag =
    (at: number) =>
    (press: PointerEvent): void => {
      if (press.button !== 0) return;
      const { domain, range } = points[at]!;
      const { min, max } = boundsOf(at);
      const gesture = {};
      setHeld(reach);
      const pointAfter = (right: number, down: number): VarmapPoint => ({
        domain: clamp(Math.round(Math.min(domain + right / across, reach.domain)), min, max),
        range: clamp(Math.round(Math.min(range - down / up, reach.range)), 0, LARGEST),
      });
      const onMove = (right: number, down: number): void => move(at, pointAfter(right, down), gesture);
      followDrag(press, onMove, () => setHeld(undefined));
    };
  const add = (): void => {
    const { domain, range } = points.at(-1) ?? { domain: 0, range: 0 };
    const added = { domain: Math.min(domain + 10, LARGEST), range };
    onChange({ ...varmap, count: points.length + 1, points: [...points, added] });
  };

  const shown = points.slice(0, MOST_POINTS);
  return (
    <>
      <svg
        className="well plot varmap-editor"
        width={PLOT.width}
        height={PLOT.height}
        role="img"
        aria-label="Points of the varmap"
      >
        <polyline points={points.map(placeOf).join(' ')} />
        {shown.map((point, at) => (
          <circle key={at} cx={placeOf(point)[0]} cy={placeOf(point)[1]} r={5} onPointerDown={drag(at)} />
        ))}
      </svg>
      {shown.map(({ domain, range }, at) => (
        <div key={at} className="row">
          <NumberField
            label={`Input ${at + 1}`}
            value={domain}
            {...boundsOf(at)}
            onChange={(value) => move(at, { domain: value }, `input ${at}`)}
          />
          →
          <NumberField
            label={`Output ${at + 1}`}
            value={range}
            min={0}
            max={LARGEST}
            onChange={(value) => move(at, { range: value }, `output ${at}`)}
          />
          <IconButton
            icon={X}
            label={`Remove point ${at + 1}`}
            disabled={points.length <= 2}
            onClick={() => onChange(withPoints(varmap, points.toSpliced(at, 1)))}
          />
        </div>
      ))}
      <MoreInSource count={points.length - MOST_POINTS} noun="point" />
      <button onClick={add}>Add a point</button>
    </>
  );
}
