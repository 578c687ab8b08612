/** @jsxImportSource ringnet/hx */

import type { BoundField } from '../../src/hx/forms/form.js';
import { readNumber } from '../../src/hx/forms/number.js';
import type { Offered } from '../../src/hx/forms/paths.js';

export type Choice<Value = string | number> = Value | { readonly value: Value; readonly label: string };

export interface ControlOptions<Value = unknown> {
  /** Chosen from the schema unless given. */
  type?:
    | 'text'
    | 'textarea'
    | 'password'
    | 'search'
    | 'email'
    | 'number'
    | 'date'
    | 'time'
    | 'datetime-local'
    | 'radio'
    | 'checkbox'
    | 'file'
    | 'hidden';
  /** Makes it a select, or with a `type`, a group of radio buttons or checkboxes. An enum's values unless given. */
  options?: readonly Choice<Offered<Value>>[];
  rows?: number;
}

type Attributes = Omit<JSX.HtmlInputTag, 'multiple'> & Record<`${string}-${string}`, unknown>;

// A number input sends nothing for text that it cannot read, such as "1,5", and so would clear a value unseen.
const TYPES = { text: 'text', number: 'text', date: 'date', boolean: 'checkbox', file: 'file' } as const;

export const controlType = (field: BoundField, { type }: ControlOptions): string => type ?? TYPES[field.type];

export const isGroup = (field: BoundField, { type, options }: ControlOptions): boolean =>
  (options ?? field.choices) !== undefined && (type === 'radio' || (type === 'checkbox' && field.multiple));

export function control(field: BoundField, options: ControlOptions, attributes: Attributes): JSX.Element {
  const [value = ''] = field.values;
  const choices = options.options ?? field.choices;
  if (choices && isGroup(field, options)) return group(field, choices, controlType(field, options), attributes);
  if (choices) return select(field, choices, attributes);
  const type = controlType(field, options);
  if (type === 'textarea') {
    // HTML drops one line break straight after the tag.
    return (
      <textarea class="form-control" rows={String(options.rows ?? 3)} {...attributes} safe>{`\n${value}`}</textarea>
    );
  }
  if (type === 'checkbox') {
    return (
      <>
        <input type="hidden" name={field.name} value="false" />
        <input type="checkbox" class="form-check-input" value="true" checked={value === 'true'} {...attributes} />
      </>
    );
  }
  return <input type={type} class="form-control" value={held(type, value)} multiple={field.multiple} {...attributes} />;
}

/** A browser empties a control whose value is not written as its type demands. */
function held(type: string, value: string): string | undefined {
  if (type === 'password' || type === 'file') return undefined;
  if (type === 'date') return value.replace(/T.*/, '');
  return type === 'number' ? String(readNumber(value)) : value;
}

const labelled = (choice: Choice): { value: string; label: string } =>
  typeof choice === 'object'
    ? { value: String(choice.value), label: choice.label }
    : { value: String(choice), label: String(choice) };

/** A number is held as the user would type it, and offered as a program writes it. */
const chosenIn = ({ type, values }: BoundField): readonly string[] =>
  type === 'number' ? [...values, ...values.map((value) => String(readNumber(value)))] : values;

/**
 * The `<option>`s that a field's `suggest` or `optionsFrom` action answers with.
 * @example reply(<Options of={speciesOf(genus)} />)
 */
export function Options({ of, chosen = [] }: { of: readonly Choice[]; chosen?: readonly string[] }): JSX.Element {
  return (
    <>
      {of.map(labelled).map(({ value, label }) => (
        <option value={value} selected={chosen.includes(value)} safe>
          {label}
        </option>
      ))}
    </>
  );
}

function select(field: BoundField, choices: readonly Choice[], attributes: Attributes): JSX.Element {
  const offered = choices.map(labelled);
  const mayBeBlank = (field.nullable || (field.optional && field.default === undefined)) && !field.multiple;
  if (mayBeBlank && !offered.some(({ value }) => value === '')) offered.unshift({ value: '', label: '—' });
  return (
    <select class="form-select" multiple={field.multiple ? '' : undefined} {...attributes}>
      <Options of={offered} chosen={chosenIn(field)} />
    </select>
  );
}

function group(field: BoundField, choices: readonly Choice[], type: string, { id, ...each }: Attributes): JSX.Element {
  const chosen = chosenIn(field);
  return (
    <fieldset
      id={id}
      class="hx-choices"
      role={type === 'radio' ? 'radiogroup' : undefined}
      aria-labelledby={`${id}-label`}
    >
      {choices.map(labelled).map(({ value, label }) => (
        <label>
          <input
            type={type}
            class="form-check-input"
            value={value}
            checked={chosen.includes(value)}
            {...each}
            required={type === 'radio' && each.required}
          />
          <span safe>{label}</span>
        </label>
      ))}
    </fieldset>
  );
}
