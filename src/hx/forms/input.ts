import type { StandardSchemaV1 } from '@standard-schema/spec';
import { HxError, InvalidInput, type Problem } from '../core/error.js';
import { words } from '../scope.js';
import { type FieldSpec, type FieldSpecs, fieldsOf, type Schema } from './schema.js';

/** Values as they arrive: text, files, or lists of them for a repeated field. A JSON body may hold anything. */
export type RawValues = Readonly<Record<string, unknown>>;

const DECIMAL = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;
const BOOLEANS: Record<string, boolean> = { on: true, true: true, 1: true, off: false, false: false, 0: false };

/** Reads each value as the type that its field has, then checks them all. Throws `InvalidInput`. */
export async function parseInput<S extends Schema>(
  schema: S,
  raw: RawValues,
): Promise<StandardSchemaV1.InferOutput<S>> {
  const fields = fieldsOf(schema);
  const values: Record<string, unknown> = fields.size === 0 ? { ...raw } : {};
  for (const [name, field] of fields) {
    const value = readField(field, raw[name]);
    if (value !== undefined) values[name] = value;
  }
  const result = await schema['~standard'].validate(values);
  if (result.issues) throw new InvalidInput(result.issues.map((issue) => problemOf(issue, fields, values)));
  return result.value;
}

export function readField(field: FieldSpec, sent: unknown): unknown {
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
  if (type === 'number') return DECIMAL.test(sent) ? Number(sent) : sent;
  if (type === 'boolean') return Object.hasOwn(BOOLEANS, sent) ? BOOLEANS[sent] : sent;
  if (sent.includes('\0')) throw new HxError('Text cannot hold a NUL character.');
  return sent.replaceAll('\r\n', '\n');
}

function problemOf({ path, message }: StandardSchemaV1.Issue, fields: FieldSpecs, values: RawValues): Problem {
  const [step] = path ?? [];
  if (step === undefined) return { field: undefined, message };
  const field = String(typeof step === 'object' ? step.key : step);
  // A library's stock message about types is for programmers. One that the author wrote stands.
  if (values[field] === '' && message.startsWith('Too small: expected')) return { field, message: words().required };
  if (!/^Invalid (input|type): expected/i.test(message)) return { field, message };
  if (values[field] === undefined) return { field, message: words().required };
  if (fields.get(field)?.type !== 'number') return { field, message };
  return { field, message: typeof values[field] === 'number' ? words().enterWholeNumber : words().enterNumber };
}
