// Requests that carry a form without running its action.
import { HxError, InvalidInput } from '../core/error.js';
import { ROWS_FIELD } from '../wire.js';
import { parseInput } from './input.js';
import { fieldsOf, type Schema } from './schema.js';
import { nested, type RawValues, specAt, withoutGaps } from './values.js';

/** What is wrong with one field, as the user types. */
export async function messagesAt(schema: Schema, values: RawValues, name: string): Promise<string> {
  try {
    await parseInput(schema, values);
    return '';
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    const path = `${withoutGaps(nested(fieldsOf(schema), values), name)}.`;
    return error.problems.flatMap(({ field, message }) => (`${field}.`.startsWith(path) ? message : [])).join(' ');
  }
}

// After any row that a form could have.
const LAST = 1e9;

export function withRowsChanged(schema: Schema | undefined, values: RawValues): RawValues {
  const [change, path = ''] = String(values[ROWS_FIELD]).split(' ');
  if (!schema || !specAt(fieldsOf(schema), path)?.fields) throw new HxError(`This form has no rows named "${path}".`);
  if (change === 'add') return { ...values, [`${path}.${LAST}`]: '' };
  return Object.fromEntries(Object.entries(values).filter(([name]) => !`${name}.`.startsWith(`${path}.`)));
}
