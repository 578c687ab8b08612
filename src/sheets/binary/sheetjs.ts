import { type CellObject, read, SSF, set_cptable, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { numberCell } from '../cells/dates.js';
import { binaryErrorCell } from '../cells/errors.js';
import { builtInFormat, formatOf, type NumberFormat } from '../cells/number-format.js';
import { textCell } from '../cells/text.js';
import type { HeldSheet } from '../held.js';
import { checkColumnCount, type SheetLimits } from '../limits.js';
import { damaged } from '../refusals.js';
import { type RawRow, showAs } from '../rows.js';
import { damage } from '../words.js';
import type { Cell, Workbook } from '../workbook.js';

const VERY_HIDDEN = 2;

// Excel 95 and earlier store text in the code page of the machine that saved it.
set_cptable(codePages);

/** Reads xlsb, and the xls of Excel 95 and earlier. */
export function readWithSheetJs(bytes: Buffer, limits: SheetLimits): { sheets: HeldSheet[]; epoch: Workbook['epoch'] } {
  teachEastAsianFormats();
  const book = read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false });
  const epoch = book.Workbook?.WBProps?.date1904 ? 1904 : 1900;
  const sheets = book.SheetNames.map((name, index): HeldSheet => {
    const visibility = book.Workbook?.Sheets?.[index]?.Hidden;
    // SheetJS leaves out, without a word, a sheet that it could not read. Old macro modules are listed but have none.
    const sheet: WorkSheet | undefined = book.Sheets[name] ?? (visibility === VERY_HIDDEN ? {} : undefined);
    if (!sheet) throw damaged(damage.sheetCutShort({ name }));
    const merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({
      top: s.r + 1,
      bottom: e.r + 1,
      left: s.c,
      right: e.c,
    }));
    return { name, hidden: Boolean(visibility), merges, hiddenColumns: [], rows: () => rowsOf(sheet, epoch, limits) };
  });
  return { sheets, epoch };
}

/** SheetJS gives a cell no format that it has no code for, and forgets these whenever it reads a zipped file. */
function teachEastAsianFormats(): void {
  for (let id = 27; id <= 81; id++) {
    const { kind } = builtInFormat(id);
    if (kind === 'date' || kind === 'time') SSF.load(kind === 'date' ? 'yyyy-mm-dd' : 'hh:mm:ss', id);
  }
}

function* rowsOf(sheet: WorkSheet, epoch: Workbook['epoch'], limits: SheetLimits): Generator<RawRow> {
  // A chart's cells are only a copy of the figures that it plots.
  if (sheet['!type'] === 'chart') return;
  const formats = new Map<string, NumberFormat>();
  const cellOf = (row: RawRow, column: number, { t: type, v: value, z: code = '' }: CellObject = { t: 'z' }): Cell => {
    if (type === 'e') return binaryErrorCell(Number(value));
    if (typeof value === 'string') return textCell(value);
    if (typeof value !== 'number') return typeof value === 'boolean' ? value : null;
    const format = formats.get(String(code)) ?? formatOf(String(code));
    formats.set(String(code), format);
    showAs(row, column, format.show?.(value));
    return numberCell(value, format.kind, epoch);
  };
  for (const [index, stored] of Object.entries<CellObject[]>(sheet['!data'] ?? [])) {
    const row: RawRow = { number: Number(index) + 1, cells: [] };
    checkColumnCount(stored.length, row.number, limits);
    if (sheet['!rows']?.[Number(index)]?.hidden) row.hidden = true;
    for (const [column, cell] of stored.entries()) row.cells.push(cellOf(row, column, cell));
    yield row;
  }
}
