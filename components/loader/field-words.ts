import { ColumnName, columnLabel, inWords } from '../../src/plankton/exploring/columns.js';

export function fieldLabel(field: string): string {
  const { data: name } = ColumnName.safeParse(field);
  return name ? columnLabel(name) : field;
}

/** What a record's field holds, with a code as its word. A number is not rounded. */
export function fieldWords(field: string, content: string | number | null): string {
  const { data: name } = ColumnName.safeParse(field);
  return name && typeof content === 'string' ? inWords(name, content) : String(content ?? '');
}
