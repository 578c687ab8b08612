import { withoutRows } from '../wire.js';
import type { FieldSpecs } from './schema.js';
import { isObject } from './values.js';

/**
 * The required fields that are neither given nor drawn, and that no schema would miss: when absent, a boolean arrives
 * as `false`, a list as `[]` and a nullable as `null`. Their paths have no row numbers.
 */
export function leftOut(specs: FieldSpecs, given: unknown, drawn: readonly string[], prefix = ''): string[] {
  const paths: string[] = [];
  for (const [name, { type, multiple, nullable, optional, fields }] of specs) {
    if (type === 'file' || !(type === 'boolean' || multiple || nullable || fields)) continue;
    const path = prefix + name;
    const value = isObject(given) ? given[name] : undefined;
    if (drawn.some((field) => `${withoutRows(field)}.`.startsWith(`${path}.`))) {
      if (fields) paths.push(...leftOut(fields, value, drawn, `${path}.`));
    } else if (value === undefined && !optional) {
      paths.push(...(fields && !multiple && !nullable ? leftOut(fields, value, drawn, `${path}.`) : [path]));
    }
  }
  return paths;
}
