// Between values as templates give them, and the flat names that they travel under: `nets.0.mesh`.
import { type FieldSpec, type FieldSpecs, fieldsOf, type Schema } from './schema.js';

/** Values as they arrive: text, files, or lists of them for a repeated field. A JSON body may hold anything. */
export type RawValues = Readonly<Record<string, unknown>>;

/**
 * Stands for a value that the page supplies: the calling element's own, or a field's in the included region.
 * @example <input name="q" {...actions.search({ q: fromPage }, { trigger: 'input', target: results })} />
 */
export const fromPage = Symbol('fromPage') as never;

const DEEPEST = 10;

export const isObject = (value: unknown): value is Record<string, any> => typeof value === 'object' && value !== null;

/** Only what the schema names, at any depth, so that the rest of a row never reaches the page. */
export function valuesToSend(schema: Schema, given: RawValues): object {
  const fields = fieldsOf(schema);
  if (fields.size > 0) return picked(fields, given);
  // Zod 3 and Valibot cannot describe themselves, but show their keys.
  const { shape, entries = shape } = schema as { shape?: object; entries?: object };
  return picked(new Map(Object.keys(entries ?? given).map((name) => [name, {}])), given);
}

function picked(fields: ReadonlyMap<string, Pick<FieldSpec, 'fields'>>, given: RawValues): object {
  const values: Record<string, unknown> = {};
  for (const name in given) {
    const [field, value] = [fields.get(name), given[name]];
    if (!field || value === fromPage) continue;
    const inner = field.fields;
    if (!inner || !isObject(value)) values[name] = value;
    else values[name] = Array.isArray(value) ? value.map((row) => picked(inner, row)) : picked(inner, value);
  }
  return values;
}

/** Gathers each group's flat names into an object. Its rows keep the numbers that they were sent under. */
export function nested(fields: FieldSpecs, raw: RawValues): RawValues {
  let tree: Record<string, any> | undefined;
  for (const name in raw) {
    if (!name.includes('.')) continue;
    const steps = name.split('.', DEEPEST);
    if (!fields.get(steps[0] ?? '')?.fields) continue;
    tree ??= Object.assign(Object.create(null), raw);
    const last = steps.pop() ?? '';
    let node: any = tree;
    for (const step of steps) {
      // Only nodes made here are written to, and those have no prototype.
      if (!isObject(node[step]) || Object.getPrototypeOf(node[step])) node[step] = Object.create(null);
      node = node[step];
    }
    node[last] ??= raw[name];
    // Once the gaps are closed, the flat name would stand for another row.
    delete tree?.[name];
  }
  return tree ?? raw;
}

/** In order, and without the gaps that removed rows have left. */
export const rowsIn = (group: unknown): unknown[] => (isObject(group) ? Object.values(group) : []);

const isRowNumber = (step: string): boolean => /^\d+$/.test(step);

export const rowNumbersIn = (group: unknown): number[] =>
  isObject(group) ? Object.keys(group).filter(isRowNumber).map(Number) : [];

export const nextRowNumber = (numbers: readonly number[]): number => (numbers.at(-1) ?? -1) + 1;

/** The value at `path`, whose row numbers count from 0 without gaps. */
export function valueAt(values: unknown, path: string): unknown {
  if (!isObject(values)) return undefined;
  if (path in values || !path.includes('.')) return values[path];
  const into = (node: any, step: string): unknown => (isRowNumber(step) ? rowsIn(node)[Number(step)] : node?.[step]);
  return path.split('.').reduce(into, values);
}

/** A name as it was sent, with its rows numbered as a schema's errors number them. */
export function withoutGaps(values: RawValues, name: string): string {
  let node: any = values;
  const steps = name.split('.').map((step) => {
    const place = isRowNumber(step) && isObject(node) ? Object.keys(node).indexOf(step) : step;
    node = node?.[step];
    return place;
  });
  return steps.join('.');
}

export function specAt(fields: FieldSpecs, path: string): FieldSpec | undefined {
  const whole = fields.get(path);
  if (whole) return whole;
  let spec: FieldSpec | undefined;
  let within: FieldSpecs | undefined = fields;
  for (const step of path.split('.')) {
    if (isRowNumber(step) || step.startsWith('__')) continue;
    spec = within?.get(step);
    within = spec?.fields;
  }
  return spec;
}
