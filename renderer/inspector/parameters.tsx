import { Pause, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Parameter } from 'ric-core';
import type { Opened } from '../model/shown';
import { useApp, useControls, useInputs } from '../state/hooks';
import { Checkbox, IconButton, NumberField, Slider } from '../ui/controls';
import { VirtualList } from '../ui/virtual-list';
import { setParameterByHand, stopAndChangeInputs } from './actions';
import { Section } from './section';
import { whileClicking, whileDragging } from './while-dragging';

const ROW_HEIGHT = 54;
/** With more parameters than this, they scroll in a list of their own. */
const MOST_UNSCROLLED = 6;

/** An animation's frame has a section of its own. */
export function parametersBesideFrames({ facts: { nature, frameTimes } }: Opened): readonly Parameter[] {
  return frameTimes ? nature.parameters.filter(({ index }) => index !== 0) : nature.parameters;
}

export function Parameters({ opened }: { readonly opened: Opened }): ReactElement | undefined {
  const parameters = parametersBesideFrames(opened);
  if (parameters.length === 0 || opened.facts.font) return undefined;
  return (
    <Section id="parameters" title="Parameters" count={parameters.length} startsOpen>
      <ParameterList opened={opened} />
      <ParameterActions opened={opened} />
    </Section>
  );
}

function ParameterList({ opened }: { readonly opened: Opened }): ReactElement {
  const parameters = parametersBesideFrames(opened);
  const selectedRecord = useControls((controls) => controls.selectedRecord);
  const isRead = ({ uses }: Parameter): boolean => uses.some(({ record }) => record === selectedRecord);
  const row = (parameter: Parameter): ReactElement => (
    <ParameterRow key={parameter.index} {...{ opened, parameter }} isHighlighted={isRead(parameter)} />
  );
  if (parameters.length <= MOST_UNSCROLLED) return <div>{parameters.map(row)}</div>;
  return (
    <>
      <p className="muted small">With Records open, click the picture to find a spot's parameter.</p>
      <VirtualList
        className="well parameter-list"
        count={parameters.length}
        rowHeight={ROW_HEIGHT}
        reveal={parameters.findIndex(isRead)}
        rows={() => (index) => row(parameters[index]!)}
      />
    </>
  );
}

interface ParameterRowProps {
  readonly opened: Opened;
  readonly parameter: Parameter;
  readonly isHighlighted: boolean;
}

function ParameterRow({ opened, parameter, isHighlighted }: ParameterRowProps): ReactElement {
  const { index, min, max, label, isCharacter, uses } = parameter;
  const value = useInputs(opened).values[index] ?? 0;
  const details = uses.map(
    ({ type, field, varmap }) => `${type} ${field}${varmap ? ` through varmap ${varmap}` : ''}`,
  );

  return (
    <div className={isHighlighted ? 'parameter highlighted' : 'parameter'}>
      <div className="row" title={[label, ...details].join('\n')}>
        <span className="parameter-index small">{index}</span>
        <span className="grow ellipsis">
          {label}
          {isCharacter && value > 32 && value < 127 && `: ${String.fromCharCode(value)}`}
        </span>
        <span className="muted small">
          {min}–{max}
        </span>
      </div>
      <div className="row">
        <ParameterControls {...{ opened, parameter }} />
      </div>
    </div>
  );
}

export function ParameterControls({
  opened,
  parameter,
}: Omit<ParameterRowProps, 'isHighlighted'>): ReactElement {
  const app = useApp();
  const { index, min, max, label } = parameter;
  const { values, passesNone } = useInputs(opened);
  const isPlaying = useControls(({ playing }) => playing === index);
  const value = values[index] ?? 0;
  const name = `Parameter ${index}`;
  const setByHand = (next: number): void => setParameterByHand(app, opened, index, next);
  return (
    <>
      <Slider
        aria-label={`${name}: ${label}`}
        {...{ min, max, value }}
        disabled={passesNone}
        onChange={setByHand}
        {...whileDragging(app)}
      />
      <span {...whileClicking(app)}>
        <NumberField label={name} value={value} disabled={passesNone} onChange={setByHand} />
      </span>
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={`${isPlaying ? 'Pause' : 'Play'} parameter ${index}`}
        disabled={passesNone}
        onClick={() =>
          isPlaying ? app.controls.stopPlaying() : app.controls.playParameter(opened, parameter)
        }
      />
    </>
  );
}

function ParameterActions({ opened }: { readonly opened: Opened }): ReactElement {
  const app = useApp();
  const { passesNone } = useInputs(opened);
  return (
    <div className="row wrap">
      <Checkbox
        checked={passesNone}
        onChange={(checked) => stopAndChangeInputs(app, opened, { passesNone: checked })}
      >
        Pass no parameters
      </Checkbox>
      <div className="row trailing">
        {opened.facts.preview.choice === 'arguments' && (
          <button onClick={() => stopAndChangeInputs(app, opened, { values: {} })}>All 0</button>
        )}
        <button onClick={() => stopAndChangeInputs(app, opened)}>Reset</button>
      </div>
    </div>
  );
}
