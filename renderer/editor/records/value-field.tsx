import type { ReactElement } from 'react';
import { ARGUMENT_COUNT, Option, type Op } from 'ric-core';
import { LARGEST_LITERAL } from 'ric-core/edit/internal';
import { LAST_SLOT, LOGIC_MASK, referenceIn, referenceWord } from 'ric-core/internal';
import { Checkbox, NumberField, Select } from '../../ui/controls';

const KINDS = { number: 'Number', parameter: 'Parameter', mapped: 'Mapped' } as const;
const LOGICS: Record<string, string> = {
  0: 'Copy',
  [Option.and]: 'And',
  [Option.or]: 'Or',
  [Option.xor]: 'Xor',
};
const ONLY_FOR: Partial<Record<string, RegExp>> = {
  fill: /rectangle|circle|ellipse|polygon|copybits/,
  polyline: /polygon/,
};

interface ValueFieldProps {
  readonly name: string;
  readonly word: number;
  /** What it stands for now, which a parameter that becomes a number keeps. */
  readonly value: number;
  /** The varmap that a newly mapped parameter goes through. */
  readonly slot: number;
  readonly type: Op['type'];
  readonly onChange: (word: number) => void;
}

/** A field of a drawing record: a number, a parameter, or a parameter through a varmap. */
export function ValueField(props: ValueFieldProps): ReactElement {
  const { name, word, value, slot, onChange } = props;
  const reference = referenceIn(word);
  const kind = !reference ? 'number' : reference.slot === 0 ? 'parameter' : 'mapped';
  const changeKind = (chosen: keyof typeof KINDS): void =>
    onChange(
      chosen === 'number'
        ? Math.min(Math.max(value, 0), LARGEST_LITERAL)
        : referenceWord({ index: reference?.index ?? 0, slot: chosen === 'mapped' ? slot : 0 }),
    );
  return (
    <div className="row wrap">
      <Select label={`Kind of ${name}`} value={kind} options={KINDS} onChange={changeKind} />
      {reference ? (
        <label className="row">
          <span className="muted">no.</span>{' '}
          <NumberField
            label={`Parameter of ${name}`}
            value={reference.index}
            min={0}
            max={ARGUMENT_COUNT - 1}
            onChange={(index) => onChange(referenceWord({ ...reference, index }))}
          />
        </label>
      ) : name === 'options' ? (
        <Options {...props} />
      ) : (
        <NumberField label={name} value={word} min={0} max={LARGEST_LITERAL} onChange={onChange} />
      )}
      {reference && kind === 'mapped' && (
        <label className="row wrap">
          <span className="muted">varmap</span>
          <NumberField
            label={`Varmap of ${name}`}
            value={reference.slot}
            min={1}
            max={LAST_SLOT}
            onChange={(id) => onChange(referenceWord({ ...reference, slot: id }))}
          />
        </label>
      )}
      {reference && <span className="muted">= {value}</span>}
    </div>
  );
}

function Options({ word, type, onChange }: ValueFieldProps): ReactElement {
  return (
    <>
      <Select
        label="Logic"
        value={String(word & LOGIC_MASK)}
        options={LOGICS}
        onChange={(logic) => onChange((word & ~LOGIC_MASK) | Number(logic))}
      />
      {(['fill', 'invert', 'polyline'] as const)
        .filter((option) => ONLY_FOR[option]?.test(type) ?? true)
        .map((option) => (
          <Checkbox
            key={option}
            checked={(word & Option[option]) !== 0}
            onChange={() => onChange(word ^ Option[option])}
          >
            {option}
          </Checkbox>
        ))}
    </>
  );
}
