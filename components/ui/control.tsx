/** @jsxImportSource ringnet/hx */
import type { BoundField } from '../../src/hx/forms/form.js';

export type Choice = string | { readonly value: string | number; readonly label: string };

export interface ControlOptions {
  /** Chosen from the schema unless given. */
  type?: 'text' | 'textarea' | 'password' | 'search' | 'email' | 'number' | 'date' | 'checkbox' | 'file';
  /** Makes it a select. An enum's values unless given. */
  options?: readonly Choice[];
  rows?: number;
}

type Attributes = Omit<JSX.HtmlInputTag, 'multiple'> & Record<`${string}-${string}`, unknown>;

// A number input sends nothing for text that it cannot read, such as "1,5", and so would clear a value unseen.
const TYPES = { text: 'text', number: 'text', date: 'date', boolean: 'checkbox', file: 'file' } as const;

export const controlType = (field: BoundField, { type }: ControlOptions): string => type ?? TYPES[field.type];

export function control(field: BoundField, options: ControlOptions, attributes: Attributes): JSX.Element {
  const [value = ''] = field.values;
  const choices = options.options ?? field.choices;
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
  const shown = type === 'password' || type === 'file' ? undefined : value;
  return <input type={type} class="form-control" value={shown} multiple={field.multiple} {...attributes} />;
}

function select(field: BoundField, choices: readonly Choice[], attributes: Attributes): JSX.Element {
  const labelled = choices.map((choice) => (typeof choice === 'string' ? { value: choice, label: choice } : choice));
  const mayBeBlank = (field.nullable || (field.optional && field.default === undefined)) && !field.multiple;
  if (mayBeBlank && !labelled.some(({ value }) => value === '')) labelled.unshift({ value: '', label: '—' });
  return (
    <select class="form-select" multiple={field.multiple ? '' : undefined} {...attributes}>
      {labelled.map(({ value, label }) => (
        <option value={String(value)} selected={field.values.includes(String(value))} safe>
          {label}
        </option>
      ))}
    </select>
  );
}
