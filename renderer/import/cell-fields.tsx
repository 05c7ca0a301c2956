import type { ReactElement } from 'react';
import type { Cell } from 'ric-core/convert/internal';
import { commonDivisor } from 'ric-core/internal';
import { NumberField } from '../ui/controls';

/** A first guess: the cell that was seen in the image, the largest squares that fill it, or else two by two. */
export function firstCell({ width, height }: Cell, seen: Cell | undefined): Cell {
  if (seen && seen.width <= width && seen.height <= height) return seen;
  const side = commonDivisor(width, height);
  if (width !== height && side >= Math.min(width, height) / 8) return { width: side, height: side };
  return { width: Math.ceil(width / 2), height: Math.ceil(height / 2) };
}

type CellFieldsProps = { readonly cell: Cell; readonly sheet: Cell; readonly onChange: (cell: Cell) => void };

export function CellFields({ cell, sheet, onChange }: CellFieldsProps): ReactElement {
  return (
    <div className="row import-cell">
      {(['width', 'height'] as const).map((side) => (
        <label key={side} className="row">
          Frame {side}
          <NumberField
            label={`Frame ${side}`}
            value={cell[side]}
            min={1}
            max={sheet[side]}
            onChange={(value) => onChange({ ...cell, [side]: value })}
          />
        </label>
      ))}
      <span className="muted small">
        The sheet is {sheet.width}×{sheet.height}.
      </span>
    </div>
  );
}
