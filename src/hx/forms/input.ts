import type { StandardSchemaV1 } from '@standard-schema/spec';
import { HxError, InvalidInput, type Problem } from '../core/error.js';
import { words } from '../scope.js';
import { readNumber, whyNotANumber } from './number.js';
import { type FieldSpec, type FieldSpecs, fieldsOf, type Schema } from './schema.js';
import { isObject, nested, type RawValues, rowsIn, specAt, valueAt } from './values.js';

const BOOLEANS: Record<string, boolean> = { on: true, true: true, 1: true, off: false, false: false, 0: false };

/** Reads each value as the type that its field has, then checks them all. Throws `InvalidInput`. */
export async function parseInput<S extends Schema>(
  schema: S,
  raw: RawValues,
): Promise<StandardSchemaV1.InferOutput<S>> {
  const fields = fieldsOf(schema);
  const values = fields.size === 0 ? { ...raw } : readFields(fields, nested(fields, raw));
  const checked = schema['~standard'].validate(values);
  const result = 'then' in checked ? await checked : checked;
  if (result.issues) throw new InvalidInput(result.issues.map((issue) => problemOf(issue, fields, values)));
  return result.value;
}

function readFields(fields: FieldSpecs, raw: RawValues): RawValues {
  const values: Record<string, unknown> = {};
  for (const [name, field] of fields) {
    const value = readField(field, raw[name]);
    if (value !== undefined) values[name] = value;
  }
  return values;
}

function readGroup({ multiple, optional, nullable }: FieldSpec, fields: FieldSpecs, sent: unknown): unknown {
  // What came whole, in a JSON body, has its types already.
  if (isObject(sent) ? Object.getPrototypeOf(sent) : sent !== undefined && sent !== '') return sent;
  const read = (row: unknown): RawValues => readFields(fields, isObject(row) ? row : {});
  if (multiple) return sent === undefined && optional ? undefined : rowsIn(sent).map(read);
  if ((optional || nullable) && isBlank(sent)) return optional ? undefined : null;
  return read(sent);
}

const isBlank = (sent: unknown): boolean =>
  isObject(sent) && !(sent instanceof Blob) ? Object.values(sent).every(isBlank) : !sent || sent === 'false';

export function readField(field: FieldSpec, sent: unknown): unknown {
  if (field.fields) return readGroup(field, field.fields, sent);
  if (field.multiple) {
    if (sent === undefined || sent === '') return field.optional ? undefined : [];
    // Blanks keep their place, so that repeated fields stay in step with one another.
    return [sent].flat().map((item) => readValue({ ...field, optional: false }, item));
  }
  // A checkbox may follow a hidden "false" that speaks for it when it is unticked.
  return readValue(field, field.type === 'boolean' && Array.isArray(sent) ? sent.at(-1) : sent);
}

function readValue({ type, optional, nullable }: FieldSpec, sent: unknown): unknown {
  if (sent === undefined || sent === '') {
    if (nullable && (sent === '' || !optional)) return null;
    if (optional) return undefined;
    if (type === 'boolean') return false;
    return type === 'text' ? sent : undefined;
  }
  if (typeof sent !== 'string') return sent;
  if (type === 'number') return readNumber(sent);
  if (type === 'boolean') return Object.hasOwn(BOOLEANS, sent) ? BOOLEANS[sent] : sent;
  if (sent.includes('\0')) throw new HxError('Text cannot hold a NUL character.');
  return sent.replaceAll('\r\n', '\n');
}

function problemOf({ path = [], message }: StandardSchemaV1.Issue, fields: FieldSpecs, values: RawValues): Problem {
  if (path.length === 0) return { field: undefined, message: words().problem(message) };
  const field = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
  return { field, message: reworded(message, valueAt(values, field), specAt(fields, field)) };
}

// A library's stock message about types is for programmers. One that the author wrote stands.
function reworded(message: string, value: unknown, spec: FieldSpec | undefined): string {
  const { required, enterWholeNumber, problem } = words();
  if (value === '' && message.startsWith('Too small: expected')) return required;
  if (!/^Invalid (input|type): expected/i.test(message)) return problem(message);
  if (value === undefined) return required;
  if (spec?.type !== 'number') return problem(message);
  return typeof value === 'number' ? enterWholeNumber : whyNotANumber(String(value));
}
