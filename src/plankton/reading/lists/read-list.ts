import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Wording } from '../../../base/message.js';
import { Refusal } from '../../../base/refusal.js';
import { openWorkbook } from '../../../sheets/open.js';
import { headerWords } from '../../../sheets/values/header.js';
import { cellText } from '../../../sheets/values/text.js';
import type { Row, Sheet } from '../../../sheets/workbook.js';
import type { Issue } from '../../model/record.js';
import type { ReadingOptions } from '../options.js';
import type { SheetFile } from '../sheet-file.js';
import { repeatOf } from '../table/asides.js';
import { Conventions } from '../table/conventions.js';
import { sheetWarning } from '../table/plan.js';
import { RowReader } from '../table/row-reader.js';
import { type Column, readHead, type Table, tableAt } from '../table/table.js';
import { words } from './words.js';

const MOST_ROWS = 50_000;
const HEADER_ROWS_SEARCHED = 30;

export type ListOptions = Pick<ReadingOptions, 'dateOrder' | 'decimalMark'>;
export type Columns<Field extends string> = Partial<Record<Field, Column>>;

/** A short sheet of reference data, known by its headers. */
export interface ListLayout<Field extends string> {
  /** What a header's words may be, best first. */
  readonly headers: readonly (readonly [Field, ...RegExp[]])[];
  readonly numbers: readonly Field[];
  readonly dates: readonly Field[];
  isComplete(columns: Columns<Field>): boolean;
  /** Says which columns it needs. */
  readonly whenIncomplete: Wording;
}

/** Gives each row of the first sheet that has the layout to `readRow`, and resolves to the issues found. */
export async function readList<Field extends string>(
  file: SheetFile,
  layout: ListLayout<Field>,
  options: ListOptions,
  readRow: (row: RowReader, columns: Columns<Field>) => void,
): Promise<Issue[]> {
  const workbook = await openWorkbook(file.path, file.limits);
  try {
    const found = await findList(workbook.sheets, layout);
    if (!found) throw new Refusal(layout.whenIncomplete);
    const { sheet, table, columns } = found;
    const lastHeaderRow = (table.unitsRow ?? table.header).number;
    const among = (fields: readonly Field[]): Column[] => fields.flatMap((field) => columns[field] ?? []);
    const whereabouts = { lastHeaderRow, numbers: among(layout.numbers), dates: among(layout.dates) };
    const conventions = new Conventions(workbook, sheet, whereabouts, options);
    const [reader, repeatsHeader] = [new RowReader(conventions, undefined), repeatOf(table.header)];
    let count = 0;
    for await (const batch of sheet.rows()) {
      const rows = batch.filter((row) => row.number > lastHeaderRow && !repeatsHeader(row));
      count += rows.length;
      if (count > MOST_ROWS) throw new Refusal(words.longList({ most: MOST_ROWS }), 'too-large');
      await conventions.settle(rows);
      for (const row of rows) {
        reader.moveTo(row);
        readRow(reader, columns);
      }
      await nextTurn();
    }
    const assumptions = workbook.assumptions.map((assumption) => ({ ...sheetWarning(''), ...assumption }));
    return [...assumptions, ...reader.findings.issues, ...reader.findings.tallied()];
  } finally {
    await workbook.close();
  }
}

export async function findList<Field extends string>(
  sheets: readonly Sheet[],
  layout: ListLayout<Field>,
): Promise<{ sheet: Sheet; table: Table; columns: Columns<Field> } | undefined> {
  for (const sheet of sheets.filter(({ hidden }) => !hidden)) {
    const head = await readHead(sheet);
    const header = head.slice(0, HEADER_ROWS_SEARCHED).find((row) => layout.isComplete(match(layout, columnsOf(row))));
    if (!header) continue;
    const table = tableAt(head, header.number);
    return { sheet, table, columns: match(layout, table.columns) };
  }
  return undefined;
}

function columnsOf({ cells }: Row): Column[] {
  return cells.map((cell, index) => ({ index, header: cellText(cell) }));
}

function match<Field extends string>({ headers }: ListLayout<Field>, columns: readonly Column[]): Columns<Field> {
  const found: Columns<Field> = {};
  for (const [field, ...patterns] of headers) {
    [found[field]] = patterns.flatMap((pattern) => columns.filter(({ header }) => pattern.test(headerWords(header))));
  }
  return found;
}
