import type { LucideIcon } from 'lucide-react';
import { useId, useMemo, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { INT32_MAX, INT32_MIN } from 'ric-core/internal';

interface IconButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
  /** Defaults to the label. */
  readonly title?: string;
  readonly onClick: () => void;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
}

export function IconButton(props: IconButtonProps): ReactElement {
  const { icon: Icon, label, title = label, onClick, pressed, disabled } = props;
  const icon = useMemo(() => <Icon />, [Icon]);
  return (
    <button
      type="button"
      className="quiet icon"
      title={title}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={onClick}
    >
      {icon}
    </button>
  );
}

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  /** The text for each value. */
  readonly options: Readonly<Partial<Record<Value, string>>>;
  readonly onChange: (value: Value) => void;
}

export function Segmented<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const { label, value, options, onChange } = props;
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label} title={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {options[option]}
        </label>
      ))}
    </div>
  );
}

export function Select<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const { label, value, options, onChange } = props;
  return (
    <select
      aria-label={label}
      title={label}
      value={value}
      onChange={({ target }) => onChange(target.value as Value)}
    >
      {(Object.keys(options) as Value[]).map((option) => (
        <option key={option} value={option}>
          {options[option]}
        </option>
      ))}
    </select>
  );
}

/** A native menu behind an icon. */
export function IconSelect<Value extends string>({
  icon: Icon,
  isLit,
  ...choice
}: ChoiceProps<Value> & { readonly icon: LucideIcon; readonly isLit?: boolean }): ReactElement {
  return (
    <span className={isLit ? 'icon-select centred lit' : 'icon-select centred'}>
      <Icon />
      <Select {...choice} />
    </span>
  );
}

/** An `<input>` that reports its value in place of an event. */
type InputProps<Value> = Omit<ComponentProps<'input'>, 'onChange'> & { onChange: (value: Value) => void };

export function TextInput({ onChange, ...input }: InputProps<string>): ReactElement {
  return <input type="text" {...input} onChange={({ target }) => onChange(target.value)} />;
}

export function Slider({ onChange, ...input }: InputProps<number>): ReactElement {
  return (
    <input
      type="range"
      className="grow"
      {...input}
      onChange={({ target }) => onChange(target.valueAsNumber)}
    />
  );
}

interface CheckboxProps {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly children: ReactNode;
}

export function Checkbox({ checked, onChange, children }: CheckboxProps): ReactElement {
  return (
    <label className="row">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  );
}

interface NumberFieldProps {
  readonly label: string;
  readonly value: number;
  readonly onChange: (value: number) => void;
  readonly min?: number;
  readonly max?: number;
  readonly disabled?: boolean;
}

/** Reports only whole numbers in range, but lets the user type through anything on the way to one. */
export function NumberField(props: NumberFieldProps): ReactElement {
  const { label, value, onChange, min = INT32_MIN, max = INT32_MAX, disabled } = props;
  const [draft, setDraft] = useState<{ text: string; forValue: number; before: number }>();
  const text = draft?.forValue === value ? draft.text : String(value);
  const isValid = (typed: string): boolean =>
    /^-?\d+$/.test(typed) && Number(typed) >= min && Number(typed) <= max;
  const rule = `A whole number from ${min} to ${max}`;
  return (
    <span className="number-field">
      <input
        type="number"
        aria-label={label}
        aria-invalid={!isValid(text)}
        title={rule}
        style={text.length > 5 ? { width: `${text.length + 4}ch` } : undefined}
        {...{ min, max, disabled }}
        value={text}
        onFocus={({ target }) => target.select()}
        onBlur={() => {
          // The first digits of a refused number have been taken, and are not what was meant.
          if (draft && !isValid(text) && draft.before !== value) onChange(draft.before);
          setDraft(undefined);
        }}
        onChange={({ target: { value: typed } }) => {
          const next = isValid(typed) ? Number(typed) + 0 : value;
          setDraft({ text: typed, forValue: next, before: draft?.forValue === value ? draft.before : value });
          if (next !== value) onChange(next);
        }}
      />
      {!isValid(text) && (
        <span className="refusal small" role="alert">
          {rule}
        </span>
      )}
    </span>
  );
}

/** Makes a control a row of a `.form`, which shows its label beside it. */
function asRow<Props extends { readonly label: string }>(Control: (props: Props) => ReactElement) {
  return (props: Props): ReactElement => (
    <label>
      <span>{props.label}</span>
      <Control {...props} />
    </label>
  );
}

export const SelectRow = asRow(Select);
export const NumberRow = asRow(NumberField);
