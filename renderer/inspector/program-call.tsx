import { Bot, Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Call } from 'ric-core';
import { asRicName, nxcProgram, nxcTarget } from 'ric-core/internal';
import { callFor } from '../model/call-inputs';
import type { Opened } from '../model/shown';
import { useApp, useInputs, usePreference, usePreferences } from '../state/hooks';
import { copyText } from '../state/saving';
import { Segmented } from '../ui/controls';
import { WordButton } from '../widgets/command-button';
import { NxtGSteps } from './nxt-g-steps';
import { Position } from './position';
import { Section } from './section';

type Props = { readonly opened: Opened };

const WAYS = { play: 'Just play', 'nxt-g': 'NXT-G', nxc: 'NXC' } as const;

/** How to get the file onto a robot's screen, for each kind of user. */
export function ProgramCall({ opened }: Props): ReactElement {
  const { nature, font } = opened.facts;
  const { value: way = 'play', onChange } = usePreference('programWay');
  return (
    <Section
      id="program"
      title="In your program"
      startsOpen={nature.parameters.length > 0 || font !== undefined}
    >
      <div className="program-ways">
        <Segmented label="How you program the brick" value={way} options={WAYS} onChange={onChange} />
      </div>
      {way === 'play' && <JustPlay opened={opened} />}
      {way === 'nxt-g' && <NxtGSteps opened={opened} />}
      {way === 'nxc' && <NxcProgram opened={opened} />}
    </Section>
  );
}

function JustPlay({ opened }: Props): ReactElement {
  const { nature, font, frameTimes } = opened.facts;
  return (
    <>
      <p>
        You need no program of your own. The brick {frameTimes ? 'plays' : 'shows'} it by itself, even after
        you unplug it.
      </p>
      {(font !== undefined || nature.parameters.length > (frameTimes ? 1 : 0)) && (
        <p className="muted">
          {frameTimes ? 'Its other parameters stay at 0.' : 'It gets a plain picture of what you see.'} To
          change that from a program, choose NXC.
        </p>
      )}
      <WordButton name="play-on-brick" icon={Bot} />
    </>
  );
}

function NxcProgram({ opened }: Props): ReactElement {
  const app = useApp();
  const { item, file, facts } = opened;
  const { nature, frameTimes } = facts;
  const inputs = useInputs(opened);
  // The view starts on the enhanced firmware, which says nothing about the user's brick.
  const firmware = usePreferences((preferences) =>
    preferences.firmware === 'lego' ? preferences.firmware : undefined,
  );
  const call: Call = { ...callFor(file, facts, { ...inputs, text: inputs.text || 'Your text' }), firmware };
  const code = nxcProgram(asRicName(item.name), nature, call, frameTimes);
  const target = nxcTarget(nature, call);
  return (
    <>
      <Position opened={opened} />
      <pre className="well nxc-program" tabIndex={0} role="group" aria-label="NXC program">
        {code}
      </pre>
      <button onClick={() => void copyText(app, code)}>
        <Copy /> Copy the program
      </button>
      <p className="muted">
        Send this file to the brick too. Compile the program with{' '}
        <code className="nbc-flags">nbc {target.flags}</code>, which suits {target.firmware}.
      </p>
    </>
  );
}
