import { useMemo, useRef, type PointerEvent, type ReactElement } from 'react';
import { spriteBitmap, type CopybitsOp, type SpriteOp } from 'ric-core';
import { dragged, type Grip } from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import { styleOfArea } from '../../ui/area-style';
import { followDrag } from '../../ui/drag';
import { useSize } from '../../ui/use-size';
import { FittedBitmap } from '../../widgets/fitted-bitmap';
import type { Change } from '../draft/runner';

const TALLEST = 180;

interface CopyAreaPickerProps {
  readonly copy: CopybitsOp;
  readonly fields: readonly { readonly name: string; readonly value: number }[];
  readonly sprite: SpriteOp;
  readonly onChange: Change<CopybitsOp>;
}

/** The rectangle that a copybits takes, to be dragged about its sprite, and sized by its corner. */
export function CopyAreaPicker({ copy, fields, sprite, onChange }: CopyAreaPickerProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const room = useSize(ref).width - 16;
  const bitmap = useMemo(() => spriteBitmap(sprite), [sprite]);
  const [left, bottom, width, height] = ['srcX', 'srcY', 'width', 'height'].map(
    (name) => fields.find((field) => field.name === name)!.value,
  ) as [number, number, number, number];

  const drag =
    (grip: Grip, least: { x: number; y: number }) =>
    (press: PointerEvent): void => {
      press.stopPropagation();
      const scale = ref.current!.querySelector('canvas')!.getBoundingClientRect().width / bitmap.width;
      const gesture = {};
      followDrag(press, (right, down) => {
        const x = clamp(Math.round(right / scale), least.x, Math.max(bitmap.width - left - width, 0));
        const y = clamp(Math.round(-down / scale), least.y, Math.max(bitmap.height - bottom - height, 0));
        onChange(dragged(copy, grip, { x, y }), gesture);
      });
    };

  return (
    <div ref={ref} className="sprite-scroller source-picker">
      {room > 0 && (
        <div className="sprite">
          <FittedBitmap
            bitmap={bitmap}
            width={Math.max(room, bitmap.width)}
            height={Math.max(TALLEST, bitmap.height)}
          />
          <div
            className="source-mark"
            title="Drag to choose what is copied"
            style={styleOfArea({ left, bottom, width, height }, bitmap)}
            onPointerDown={drag({ across: ['srcX'], up: ['srcY'] }, { x: -left, y: -bottom })}
          >
            <div
              className="corner"
              onPointerDown={drag({ across: ['width'], up: ['height'] }, { x: 1 - width, y: 1 - height })}
            />
          </div>
        </div>
      )}
    </div>
  );
}
