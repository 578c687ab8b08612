import type { Message } from '../../../base/message.js';
import { columnLetters, headerKey } from '../../../sheets/values/header.js';
import { isNothing } from '../../../sheets/values/text.js';
import type { Issue } from '../../model/record.js';
import { type Plan, sheetError } from '../table/plan.js';
import { type Column, columnName, type Table } from '../table/table.js';
import { words } from './words.js';

/** A layout that is known by its headers. */
export interface Template {
  readonly title: Message;
  /** Each header, with any other spellings after a `|`. */
  readonly required: readonly string[];
  readonly optional: readonly string[];
  /** The share of `required` that a sheet must have to be taken for this layout, with columns missing. */
  readonly likeness: number;
  /** A header that only this layout has. */
  readonly mark?: string;
  /** The field that a header fills, where that is not its name in lower case. */
  readonly roles?: Readonly<Record<string, string>>;
  plan(table: Table, column: FindColumn): Omit<Plan, 'lastHeaderRow' | 'uses' | 'unknownColumns' | 'issues'>;
}

/** Finds a column by its header's first spelling in the template. */
export type FindColumn = (header: string) => Column | undefined;

/** The share of a template's required headers that are among these keys. */
export function shareFound(template: Template, keys: ReadonlySet<string>): number {
  const found = template.required.filter((names) => spellings(names).some((key) => keys.has(key)));
  const isMarked = template.mark !== undefined && keys.has(headerKey(template.mark)) && found.length > 1;
  return Math.max(found.length / template.required.length, isMarked ? template.likeness + found.length / 1000 : 0);
}

export function planFromTemplate(template: Template, table: Table): Plan {
  const found = new Map<string, Column>();
  const issues: Issue[] = [];
  const missing: string[] = [];
  for (const names of [...template.required, ...template.optional]) {
    const [name = ''] = names.split('|');
    const [column, ...twins] = columnsHeaded(table, names);
    if (column) found.set(name, column);
    else if (template.required.includes(names)) missing.push(name);
    if (column) issues.push(...twins.map((twin) => twice(table, column, twin)));
  }
  if (missing.length > 0) {
    const message = words.columnsMissing({ title: template.title, names: missing.join(', '), count: missing.length });
    issues.push(sheetError(message, table.header.number, missing.length === 1 ? missing.join() : null));
  }
  const used = new Set(found.values());
  return {
    ...template.plan(table, (name) => found.get(name)),
    lastHeaderRow: (table.unitsRow ?? table.header).number,
    uses: new Map(
      [...found].map(([name, { index, header }]) => [
        index,
        { header, role: template.roles?.[name] ?? name.toLowerCase() },
      ]),
    ),
    unknownColumns: table.columns.filter((column) => !used.has(column)).map(columnName),
    issues,
  };
}

/** Those with the first spelling that the table has. An empty twin is no rival to one that is filled in. */
function columnsHeaded({ columns, body }: Table, names: string): Column[] {
  const bySpelling = spellings(names).map((key) => columns.filter(({ header }) => headerKey(header) === key));
  const headed = bySpelling.find((matches) => matches.length > 0) ?? [];
  const filled = headed.filter(({ index }) => body.some(({ cells }) => !isNothing(cells[index])));
  return filled.length > 0 ? filled : headed.slice(0, 1);
}

function twice({ header }: Table, column: Column, twin: Column): Issue {
  const [first, second] = [columnLetters(column.index), columnLetters(twin.index)];
  return sheetError(words.headedTwice({ first, second, header: column.header }), header.number, twin.header);
}

function spellings(names: string): string[] {
  return names.split('|').map(headerKey);
}
