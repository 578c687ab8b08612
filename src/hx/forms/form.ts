import { randomUUID } from 'node:crypto';
import { type ActionAttributes, attributesFor, type Call, type CallOptions, plainUrl } from '../core/attributes.js';
import type { Problem } from '../core/error.js';
import { type Region, region } from '../core/region.js';
import { ACTION_PARAM, entriesOf, FORM_FIELD, KEY_FIELD } from '../wire.js';
import { type RawValues, readField } from './input.js';
import type { FieldSpec, FieldSpecs } from './schema.js';

export interface FormOptions extends CallOptions {
  /** Names the form. Needed only where two forms of one action are not told apart by the numbers given to them. */
  id?: Region;
}

/** A submission that was turned down, to be shown again. */
export interface Rejection {
  readonly action: string;
  readonly values: RawValues;
  readonly problems: readonly Problem[];
}

/**
 * All that it takes to draw one field.
 * @example const Box = ({ id, name, values }: BoundField) => <input id={id} name={name} value={values[0]} />;
 */
export interface BoundField<Name extends string = string> extends FieldSpec {
  readonly id: string;
  readonly name: Name;
  /** What was typed, or else the initial value, as text. A ticked checkbox has `true`. */
  readonly values: readonly string[];
  readonly errors: readonly string[];
}

const UNDESCRIBED: FieldSpec = {
  type: 'text',
  multiple: false,
  optional: true,
  nullable: false,
  choices: undefined,
  title: undefined,
  description: undefined,
  default: undefined,
};

/**
 * A form tied to an action, which knows what was typed and what was wrong if it has just been turned down.
 * `formFor` in `ringnet/components` draws it, or you can.
 *
 * @example
 * const { id, name, values, errors } = actions.editItem.form({ itemId }).field('newValue', item.name);
 */
export class BoundForm<in out Name extends string> {
  readonly region: Region;
  /** The request, for an element other than a `<form>` that sends this form's fields. */
  readonly request: ActionAttributes;
  readonly #call: Call;
  readonly #specs: FieldSpecs;
  readonly #rejection: Rejection | undefined;
  readonly #drawn = new Set<string | undefined>();

  constructor(call: Call, specs: FieldSpecs, options: FormOptions, rejection: Rejection | undefined) {
    const numbers = Object.values(call.values ?? {}).filter(Number.isInteger);
    this.region = options.id ?? region([call.name, ...numbers, 'form'].join('-'));
    this.request = attributesFor(call, options.target || options.dialog ? options : { swap: 'outerHTML', ...options });
    this.#call = call;
    this.#specs = specs;
    const isThisForm = [undefined, this.region.id].some((id) => id === rejection?.values[FORM_FIELD]);
    this.#rejection = rejection?.action === call.name && isThisForm ? rejection : undefined;
  }

  /** For the `<form>` element. It works with JavaScript and without. */
  get attributes(): JSX.HtmlFormTag {
    const hasFiles = [...this.#specs.values()].some(({ type }) => type === 'file');
    return {
      id: this.region.id,
      method: this.#call.verb === 'get' ? 'get' : 'post',
      action: plainUrl({ ...this.#call, values: undefined }),
      enctype: hasFiles ? 'multipart/form-data' : undefined,
      novalidate: true,
      ...this.request,
      // The given values travel as hidden fields, which a browser without JavaScript sends too.
      'hx-vals': undefined,
    } as JSX.HtmlFormTag;
  }

  /** The hidden inputs to put inside it. */
  get hidden(): [name: string, value: string][] {
    const { name, verb, values } = this.#call;
    const own: [string, string] = verb === 'get' ? [ACTION_PARAM, name] : [KEY_FIELD, randomUUID()];
    return [...entriesOf(values), own, [FORM_FIELD, this.region.id]];
  }

  /** Errors that no field drawn so far shows, so that none goes unseen. Read it after the fields. */
  get errors(): string[] {
    // A field that was neither sent nor drawn is one that the form leaves out, and nothing else would name it.
    const isLeftOut = (field?: string): boolean => field !== undefined && this.#rejection?.values[field] === undefined;
    return (this.#rejection?.problems ?? [])
      .filter(({ field }) => !this.#drawn.has(field))
      .map(({ field, message }) => (isLeftOut(field) ? `${field}: ${message}` : message));
  }

  /** For the element that holds a field's errors, to keep them up to date as the user types. */
  validation({ id, name }: BoundField): ActionAttributes {
    const trigger = `input delay:300ms from:#${id}, change from:#${id}` as const;
    const request = attributesFor(this.#call, { trigger, include: this.region, background: true });
    return { ...request, 'hx-sync': 'replace', 'hq-hx-validate': name };
  }

  field(name: Name, initial?: unknown): BoundField<Name> {
    this.#drawn.add(name);
    const spec = this.#specs.get(name) ?? UNDESCRIBED;
    const sent = this.#rejection?.values[name];
    const typed = spec.type === 'boolean' ? readField(spec, sent) : sent;
    const value = this.#rejection ? typed : (initial ?? spec.default);
    return {
      id: `${this.region.id}-${name}`,
      name,
      values: spec.type === 'file' ? [] : entriesOf({ value }).map(([, text]) => text),
      errors: (this.#rejection?.problems ?? []).filter(({ field }) => field === name).map(({ message }) => message),
      ...spec,
    };
  }
}
