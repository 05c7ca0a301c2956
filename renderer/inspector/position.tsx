import type { ReactElement } from 'react';
import type { Opened } from '../model/shown';
import { useApp, useInputs } from '../state/hooks';
import { NumberField } from '../ui/controls';

/** Where on the screen a program draws the file. */
export function Position({ opened }: { readonly opened: Opened }): ReactElement {
  const { controls } = useApp();
  const inputs = useInputs(opened);
  return (
    <div className="row position">
      Draw at
      {(['x', 'y'] as const).map((axis) => (
        <label key={axis} className="row">
          <span className="muted">{axis}</span>
          <NumberField
            label={`Position ${axis}`}
            value={inputs[axis]}
            onChange={(value) => controls.changeInputs(opened, { [axis]: value })}
          />
        </label>
      ))}
    </div>
  );
}
