// Labelled form controls: a drop-down list, text, a number and a small button.
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { parseNumber, roundTo } from '../../support/numbers.ts';
import { messageOf } from '../state/item.ts';
import { arrowStep } from './drag.ts';

const MAX_NUMBER = 1e6;

interface Labelled {
  readonly label: string;
  /** Its place says what it is, so only assistive software gets the label. */
  readonly isBare?: boolean;
}

interface ChoiceProps<Value> extends Labelled {
  readonly value: Value;
  readonly options: readonly Value[];
  readonly onChange: (value: Value) => void;
}

export function Choice<Value extends string>({
  label,
  isBare,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  return (
    <label class="field">
      {!isBare && <span>{label}</span>}
      <select
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {[...new Set([...options, value])].map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  );
}

interface TextProps extends Labelled {
  readonly value: string;
  /** May throw, to reject the text. */
  readonly onChange: (text: string) => void;
  /** Makes it a field for numbers, which the up and down arrows step. */
  readonly onStep?: (steps: number) => void;
}

interface Draft {
  readonly text: string;
  /** Why it was rejected. */
  readonly fault?: string;
  /** The field's value at the time. The draft goes when that changes. */
  readonly value: string;
}

/**
 * Submits its text on Enter or on losing focus. Text that is rejected stays in
 * the field, so that it can be corrected, until Escape is pressed.
 */
export function TextField({
  label,
  isBare,
  value,
  onChange,
  onStep,
}: TextProps): JSX.Element {
  const [typed, setTyped] = useState<Draft>();
  const draft = typed?.value === value ? typed : undefined;
  const submit = (text: string): void => {
    try {
      onChange(text);
      setTyped(undefined);
    } catch (error) {
      setTyped({ text, fault: messageOf(error), value });
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') setTyped(undefined);
    if (!onStep || !/^Arrow(?:Up|Down)$/.test(event.key)) return;
    setTyped(undefined);
    onStep(-(arrowStep(event)?.[1] ?? 0));
  };
  return (
    <label class={onStep ? 'field number' : 'field text'}>
      {!isBare && <span>{label}</span>}
      <input
        aria-label={label}
        title={isBare ? label : undefined}
        inputMode={onStep && 'decimal'}
        spellcheck={false}
        autocomplete="off"
        value={draft?.text ?? value}
        data-is-submitted={String(!draft)}
        aria-invalid={draft?.fault !== undefined}
        onInput={(event) =>
          setTyped({ text: event.currentTarget.value, value })
        }
        onChange={(event) => submit(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      {draft?.fault && <small role="alert">{draft.fault}</small>}
    </label>
  );
}

interface NumberProps extends Labelled {
  readonly value: number;
  /** What one of each unit that may be typed is worth, such as `{ px: 0.2 }`. */
  readonly units?: Readonly<Record<string, number>>;
  readonly onChange: (value: number, gesture?: string) => void;
}

/** Takes `40`, `40%` and `33,3`. */
function parseTyped(text: string, units: NumberProps['units'] = {}): number {
  const [, digits = '', unit = ''] =
    /^\s*(.*?)\s*([a-z%°]*)\s*$/i.exec(text) ?? [];
  const worth = unit === '' ? 1 : units[unit.toLowerCase()];
  const value = Number(parseNumber(digits.replace(',', '.'))) * worth;
  if (!(Math.abs(value) < MAX_NUMBER)) throw new Error('Type a number.');
  return value;
}

export const PERCENT = { '%': 1 } as const;

export function NumberField({
  value,
  units = PERCENT,
  onChange,
  ...labelled
}: NumberProps): JSX.Element {
  const shown = roundTo(value, 2);
  return (
    <TextField
      {...labelled}
      value={String(shown)}
      onChange={(text) => onChange(parseTyped(text, units))}
      onStep={(steps) => onChange(shown + steps, labelled.label)}
    />
  );
}

interface ButtonProps {
  readonly children: ComponentChildren;
  readonly onClick: () => void;
  /** Its name, where what it shows is a sign or is shorter. */
  readonly label?: string;
  readonly class?: string;
  readonly disabled?: boolean;
  readonly isPressed?: boolean;
}

export function Button({
  label,
  isPressed,
  onClick,
  ...rest
}: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-pressed={isPressed}
      onClick={() => onClick()}
      {...rest}
    />
  );
}
