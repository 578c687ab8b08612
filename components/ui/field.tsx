/** @jsxImportSource ringnet/hx */
import type { ActionAttributes, CallOptions } from '../../src/hx/core/attributes.js';
import type { Strict } from '../../src/hx/core/strict.js';
import type { OfARead } from '../../src/hx/core/types.js';
import type { BoundField, BoundForm } from '../../src/hx/forms/form.js';
import { ROW_FIELD } from '../../src/hx/wire.js';
import { type ControlOptions, control, controlType, isGroup } from './control.js';
import type { FieldRenderer } from './field-layout.js';

interface OptionsAction {
  form(values: undefined, options: CallOptions): { request: ActionAttributes };
}

/** `Taken` names the action's values. It finds a row's fields under their short names. */
interface OptionsFrom<Other extends string, Taken extends string> {
  action: OptionsAction & OfARead & { invalid(message: string, field?: Taken): unknown };
  when: Extract<Other, NoInfer<Taken> | `${string}.${NoInfer<Taken>}`>;
}

/**
 * What a form's `Field` takes.
 * @example const depth: FieldProps<'depth'> = { name: 'depth', label: 'Depth (m)', live: true };
 */
export interface FieldProps<
  Name extends string,
  Value = unknown,
  Other extends string = Name,
  Taken extends string = string,
> extends ControlOptions<Value> {
  name: Name;
  /** The schema's title unless given, or else the name in words. */
  label?: string;
  /** Leaves the label to screen readers. */
  hideLabel?: boolean;
  /** The schema's description unless given. */
  help?: string;
  /** For the input, select or textarea. They may be an action's. */
  attributes?: JSX.HtmlInputTag | Record<`${string}-${string}`, string | boolean | undefined> | ActionAttributes;
  /** A GET action that is sent the form's fields as the user types, and answers with `<option>`s. */
  suggest?: OptionsAction & Strict<OfARead, unknown>;
  /** For a select: a GET action that is sent the form's fields when the field `when` changes, and answers likewise. */
  optionsFrom?: OptionsFrom<Other, Taken>;
  /** Checks the field on the server as the user types. */
  live?: boolean;
  /** Markup after the input, such as a unit or a button. */
  trailing?: JSX.Element;
  render?: FieldRenderer;
}

type Form = Pick<BoundForm<string>, 'region' | 'validation' | 'idOf'>;

export function drawField(
  form: Form,
  field: BoundField,
  props: FieldProps<string>,
  Render: FieldRenderer,
): JSX.Element {
  const { id, name, errors } = field;
  const help = props.help ?? field.description;
  const grouped = isGroup(field, props);
  const isCheckbox = controlType(field, props) === 'checkbox' && !grouped;
  const input = control(field, props, {
    id,
    name,
    required: !field.optional && !field.nullable && !isCheckbox,
    'aria-invalid': errors.length > 0 && 'true',
    'aria-describedby': help ? `${id}-help ${id}-errors` : `${id}-errors`,
    ...(props.suggest && { list: `${id}-suggestions`, autocomplete: 'off' }),
    ...dependence(form, props),
    ...props.attributes,
  });
  return (
    <Render
      field={field}
      isCheckbox={isCheckbox}
      label={
        <label
          for={grouped ? undefined : id}
          id={grouped ? `${id}-label` : undefined}
          class={props.hideLabel ? 'visually-hidden' : 'hx-label'}
          safe
        >
          {props.label ?? field.title ?? inWords(name)}
        </label>
      }
      control={
        <>
          {suggestions(form, id, props)}
          {input}
        </>
      }
      trailing={props.trailing}
      help={
        help && (
          <div id={`${id}-help`} class="form-text" safe>
            {help}
          </div>
        )
      }
      errors={
        <div id={`${id}-errors`} class="hx-errors" aria-live="polite" {...(props.live && form.validation(field))} safe>
          {errors.join(' ')}
        </div>
      }
    />
  );
}

function dependence(form: Form, { name, optionsFrom }: FieldProps<string>): ActionAttributes | undefined {
  if (!optionsFrom) return undefined;
  const trigger = `change from:#${form.idOf(optionsFrom.when)}` as const;
  return askForOptions(optionsFrom.action, name, { trigger, include: form.region, swap: 'innerHTML' });
}

function suggestions(form: Form, id: string, { name, suggest }: FieldProps<string>): JSX.Element {
  if (!suggest) return '';
  const request = askForOptions(suggest, name, {
    include: form.region,
    trigger: `input delay:200ms from:#${id}, focus from:#${id}`,
    swap: 'innerHTML',
    background: true,
  });
  // It names no target: htmx would look for one after the delay, when a dialog may have closed.
  return <datalist id={`${id}-suggestions`} {...{ ...request, 'hx-sync': 'replace' }} />;
}

function askForOptions(action: OptionsAction, name: string, options: CallOptions): ActionAttributes {
  const { request } = action.form(undefined, options);
  const row = name.slice(0, Math.max(name.lastIndexOf('.'), 0));
  return row ? { ...request, 'hx-vals': JSON.stringify({ [ROW_FIELD]: row }) } : request;
}

/** `newValue` and `nets.0.new_value` are both "New value". */
export function inWords(path: string): string {
  const name = path.slice(path.lastIndexOf('.') + 1);
  return (
    name.charAt(0).toUpperCase() +
    name
      .slice(1)
      .replace(/_|(?=[A-Z])/g, ' ')
      .toLowerCase()
  );
}
