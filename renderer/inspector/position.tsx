import type { ReactElement } from 'react';
import { changeInputs, useInputs, type Opened } from '../state/display';
import { NumberField } from '../ui/controls';

/** Where on the screen a program draws the file. */
export function Position({ opened }: { readonly opened: Opened }): ReactElement {
  const inputs = useInputs(opened);
  return (
    <div className="row wrap position">
      Draw at
      {(['x', 'y'] as const).map((axis) => (
        <label key={axis} className="row">
          <span className="muted">{axis}</span>
          <NumberField
            label={`Position ${axis}`}
            value={inputs[axis]}
            onChange={(value) => changeInputs(opened, () => ({ [axis]: value }))}
          />
        </label>
      ))}
    </div>
  );
}
