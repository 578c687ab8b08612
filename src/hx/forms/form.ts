import { createHash, randomUUID } from 'node:crypto';
import { type ActionAttributes, attributesFor, type Call, type CallOptions, plainUrl } from '../core/attributes.js';
import type { Problem } from '../core/error.js';
import { type Region, region } from '../core/region.js';
import type { Strict } from '../core/strict.js';
import { strings } from '../html/markup.js';
import { type Rejection, scope } from '../scope.js';
import { ACTION_PARAM, entriesOf, FORM_FIELD, KEY_FIELD } from '../wire.js';
import { readField } from './input.js';
import { leftOut } from './left-out.js';
import { writeNumber } from './number.js';
import type { FieldSpec, FieldSpecs } from './schema.js';
import { nested, type RawValues, rowNumbersIn, specAt, valueAt, withoutGaps } from './values.js';

export interface FormOptions extends CallOptions {
  /** Names the form. Needed only where two forms of one action are not told apart by their values. */
  id?: Region;
}

declare const takes: unique symbol;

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
export class BoundForm<in out Name extends string, Values = any> {
  readonly region: Region;
  /** The request, for an element other than a `<form>` that sends this form's fields. */
  readonly request: ActionAttributes;
  readonly #call: Call;
  readonly #specs: FieldSpecs;
  readonly #isNamed: boolean;
  readonly #rejection: Rejection | undefined;
  /** What was sent, with its groups gathered. */
  readonly #typed: RawValues | undefined;
  readonly #drawn: string[] = [];
  readonly #shown: Problem[] = [];
  declare readonly [takes]?: Values;
  /** Never there. JSX reserves the name, so this keeps the form itself from being spread. */
  declare readonly key?: Strict<'spread form.attributes, or draw it with formFor(form)', undefined>;

  /** `inPath` has the values of the view's path. */
  constructor(call: Call, specs: FieldSpecs, options: FormOptions, inPath: readonly string[]) {
    this.region = options.id ?? region(idOf(call, specs, inPath));
    this.request = attributesFor(call, options.target || options.dialog ? options : { swap: 'outerHTML', ...options });
    this.#call = call;
    this.#specs = specs;
    this.#isNamed = options.id !== undefined;
    const { rejection } = scope();
    if (rejection?.action !== call.name || rejection.url !== call.url) return;
    rejection.forms.push(this);
    const sent = String(rejection.values[FORM_FIELD] ?? this.region.id);
    if (rejection.heir === this.region.id) this.region = region(sent);
    if (sent !== this.region.id) return;
    this.#rejection = rejection;
    this.#typed = nested(specs, rejection.values);
  }

  /** For the `<form>` element. It works with JavaScript and without. */
  get attributes(): JSX.HtmlFormTag {
    const { verb, values } = this.#call;
    const undrawn = strings.areText && verb !== 'get' ? leftOut(this.#specs, values, this.#drawn) : [];
    return {
      id: this.region.id,
      method: verb === 'get' ? 'get' : 'post',
      action: plainUrl({ ...this.#call, values: undefined }),
      enctype: hasFiles(this.#specs) ? 'multipart/form-data' : undefined,
      novalidate: true,
      ...this.request,
      // The given values travel as hidden fields, which a browser without JavaScript sends too.
      'hx-vals': undefined,
      // They may yet be written by hand, which only the browser can see.
      'hq-hx-undrawn': undrawn.join(' ') || undefined,
    } as JSX.HtmlFormTag;
  }

  /** The hidden inputs to put inside it. A given value whose field has been drawn is left to that field. */
  get hidden(): [name: string, value: string][] {
    const { name, verb } = this.#call;
    const own: [string, string] = verb === 'get' ? [ACTION_PARAM, name] : [KEY_FIELD, randomUUID()];
    return [...this.#fixed, own, [FORM_FIELD, this.region.id]];
  }

  /** Whether `values` has all that this form holds fixed, and no more of the schema's than it has fields for. */
  couldHaveSent(values: RawValues): boolean {
    const sent = entriesOf({ ...values }).filter(([name]) => specAt(this.#specs, name) && !this.#isDrawn(name));
    const asText = (entries: string[][]): string => JSON.stringify(entries.sort());
    return !this.#isNamed && asText(sent) === asText(this.#fixed);
  }

  /** Errors that no field drawn so far shows, so that none goes unseen. Read it after the fields. */
  get errors(): string[] {
    // A field that was neither sent nor drawn is one that the form leaves out, and nothing else would name it.
    const isLeftOut = (field?: string): boolean => field !== undefined && valueAt(this.#typed, field) === undefined;
    return (this.#rejection?.problems ?? [])
      .filter((problem) => !this.#shown.includes(problem))
      .map(({ field, message }) => (isLeftOut(field) ? `${field}: ${message}` : message));
  }

  /** For the element that holds a field's errors, to keep them up to date as the user types. */
  validation({ id, name }: BoundField): ActionAttributes {
    const trigger = `input delay:300ms from:#${id}, change from:#${id}` as const;
    // The form has the given values too, as hidden fields or as the user has changed them.
    const call = { ...this.#call, values: undefined };
    const request = attributesFor(call, { trigger, include: this.region, background: true });
    return { ...request, 'hx-sync': 'replace', 'hq-hx-validate': name };
  }

  /** A field. With `item`, only that one of a list's values, for a list that is drawn as a box for each. */
  field(name: Name, initial?: unknown, item?: number): BoundField<Name> {
    this.#drawn.push(name);
    const spec = specAt(this.#specs, name) ?? UNDESCRIBED;
    const values = this.values(name, initial);
    const path = this.#pathOf(name);
    const isHere = (field: string): boolean =>
      item === undefined
        ? `${field}.`.startsWith(`${path}.`)
        : field === `${path}.${item}` || (field === path && !item);
    return {
      id: item ? `${this.idOf(name)}-${item}` : this.idOf(name),
      name,
      values: item === undefined ? values : values.slice(item, item + 1),
      errors: this.#show(isHere),
      ...spec,
    };
  }

  /** The hidden inputs for a value that has to move with its row, such as the row's id. */
  carry(name: Name, initial?: unknown): [name: string, value: string][] {
    this.#drawn.push(name);
    return this.values(name, initial).map((value) => [name, value]);
  }

  /** What a field holds, as text: what was typed, or else its initial, given or default value. */
  values(name: Name, initial?: unknown): string[] {
    const spec = specAt(this.#specs, name) ?? UNDESCRIBED;
    const sent = valueAt(this.#typed, this.#pathOf(name));
    const typed = spec.type === 'boolean' ? readField(spec, sent) : sent;
    // A row that has just been added has nothing typed in it yet.
    const isTyped = this.#typed && (sent !== undefined || !name.includes('.') || spec.multiple);
    const value = isTyped
      ? typed
      : ((this.#typed ? undefined : (initial ?? valueAt(this.#call.values, name))) ?? spec.default);
    if (spec.type === 'file' || value === undefined) return [];
    return [value].flat().map(asTyped);
  }

  /** A list of objects, and what is wrong with it as a whole. A row keeps its number, and so its fields their ids. */
  rows(name: Name, initial?: unknown): { id: string; numbers: number[]; title: string | undefined; errors: string[] } {
    this.#drawn.push(name);
    const path = this.#pathOf(name);
    const rows = this.#typed ? valueAt(this.#typed, path) : (initial ?? valueAt(this.#call.values, name));
    const { title } = specAt(this.#specs, name) ?? UNDESCRIBED;
    return { id: this.idOf(name), numbers: rowNumbersIn(rows), title, errors: this.#show((field) => field === path) };
  }

  isTypedList(name: Name): boolean {
    const { multiple, choices, type } = specAt(this.#specs, name) ?? UNDESCRIBED;
    return multiple && !choices && type !== 'file';
  }

  idOf(name: Name): string {
    return `${this.region.id}-${name.replaceAll('.', '-')}`;
  }

  /** The given values that the user cannot change. */
  get #fixed(): [name: string, value: string][] {
    return entriesOf(this.#call.values).filter(([name]) => !this.#isDrawn(name));
  }

  /** A name as the schema's errors have it. */
  #pathOf(name: string): string {
    return this.#typed ? withoutGaps(this.#typed, name) : name;
  }

  #isDrawn(name: string): boolean {
    return this.#drawn.some((drawn) => name === drawn || name.startsWith(`${drawn}.`));
  }

  #show(isHere: (field: string) => boolean): string[] {
    const problems = this.#rejection?.problems.filter(({ field }) => field !== undefined && isHere(field)) ?? [];
    this.#shown.push(...problems);
    return problems.map(({ message }) => message);
  }
}

const asTyped = (value: unknown): string =>
  typeof value === 'number' ? writeNumber(value) : value instanceof Date ? value.toISOString() : String(value ?? '');

function hasFiles(specs: FieldSpecs): boolean {
  for (const { type, fields } of specs.values()) if (type === 'file' || (fields && hasFiles(fields))) return true;
  return false;
}

/** Differs wherever the path's or the given values do. Whole numbers for the schema's first fields stay readable. */
function idOf({ name, values }: Call, specs: FieldSpecs, inPath: readonly string[]): string {
  const given = entriesOf(values);
  const keys = [...inPath, ...given.map(([, value]) => value)];
  const fields = specs.keys();
  const isReadable = keys.every((key) => /^\d+$/.test(key)) && given.every(([field]) => field === fields.next().value);
  const parts = isReadable ? keys : [digestOf([inPath, given.sort(([a], [b]) => Number(a > b) - Number(a < b))])];
  return [name.replace(/\W/g, '-'), ...parts, 'form'].join('-');
}

const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
