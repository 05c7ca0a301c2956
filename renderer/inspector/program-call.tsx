import { Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import { nxcCall } from 'ric-core';
import { nxcLoop } from 'ric-core/convert';
import { nxcFrame, stemOf } from 'ric-core/internal';
import { copyText } from '../state/clipboard';
import { changeInputs, useInputs, type Opened } from '../state/document';
import { IconButton, NumberField } from '../ui/controls';
import { callFor } from '../work/inputs';
import { Section } from './section';

export function ProgramCall({ opened }: { readonly opened: Opened }): ReactElement {
  const { nature, font } = opened.study;
  return (
    <Section title="In your program" startsOpen={nature.parameters.length > 0 || font !== undefined}>
      <CallFields opened={opened} />
    </Section>
  );
}

function CallFields({ opened }: { readonly opened: Opened }): ReactElement {
  const { item, study } = opened;
  const inputs = useInputs(opened);
  const name = item.kind === 'ric' ? item.name : `${stemOf(item.name)}.ric`;
  const { frameTimes, nature } = study;
  const call = callFor(opened.file, study, { ...inputs, text: inputs.text || 'Your text' });
  const code =
    frameTimes && nature.parameters.length === 1 ? nxcFrame(name, call) : nxcCall(name, nature, call);
  return (
    <>
      <div className="row wrap">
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
      <div className={nature.parameters.length > 0 ? 'well nxc-call changing' : 'well nxc-call'}>
        <pre tabIndex={0} role="group" aria-label="NXC call">
          {code}
        </pre>
        <IconButton icon={Copy} label="Copy the NXC call" onClick={() => void copyText(code)} />
      </div>
      {frameTimes && (
        <button onClick={() => void copyText(nxcLoop(name, frameTimes.length, frameTimes))}>
          <Copy /> Copy a loop that plays it
        </button>
      )}
    </>
  );
}
