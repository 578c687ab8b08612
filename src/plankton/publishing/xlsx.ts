import type { PassThrough, Readable, Writable } from 'node:stream';
import ExcelJS from 'exceljs';
import { z } from 'zod';
import { Refusal } from '../../base/refusal.js';
import { guardFormula, unguardFormula } from '../model/formula-guard.js';
import { outputStream } from './export-file.js';
import { type Cell, inTurns, isoDay, type Table } from './table.js';
import { words } from './words.js';

const SHEET_ROWS = 1_048_576;
const SHEET_COLUMNS = 16_384;
// Excel believes that 1900 was a leap year, so earlier days read differently in other programs.
const FIRST_SAFE_DAY = new Date('1900-03-01T00:00:00Z');

export function writeXlsx(table: Table, sheetName = 'Records'): Readable {
  refuseUnlessItFits(table.rowCount, SHEET_ROWS - 1, words.tooManyRows);
  refuseUnlessItFits(table.header.length, SHEET_COLUMNS, words.tooManyColumns);
  const file = outputStream();
  writeWorkbook(table, sheetName, file).catch((error: Error) => file.destroy(error));
  return file;
}

function refuseUnlessItFits(size: number, limit: number, cause: typeof words.tooManyRows): void {
  if (size > limit) throw new Refusal(cause({ size, limit }), 'too-large');
}

async function writeWorkbook({ header, rows }: Table, sheetName: string, file: PassThrough): Promise<void> {
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ stream: file, useStyles: true, useSharedStrings: false });
  const sheet = workbook.addWorksheet(sheetName, { views: [{ state: 'frozen', ySplit: 1 }] });
  sheet.columns = header.map((name) => ({ width: Math.min(40, Math.max(12, name.length + 2)) }));
  const headerRow = sheet.addRow(header.map(cellValue));
  headerRow.font = { bold: true };
  headerRow.commit();

  for await (const turn of inTurns(rows)) {
    for (const cells of turn) addRow(sheet, cells);
    await taken(sheet, file);
    if (file.destroyed) return;
  }
  await workbook.commit();
}

// exceljs looks a style up by its identity, and works out each new one at length, so the cells share these.
const NUMBER = {};
// Keeps "=1+1" or a tow such as "1-1" as text even after someone edits the cell.
const TEXT = { numFmt: '@' };
const DAY = { numFmt: 'yyyy-mm-dd' };

function addRow(sheet: ExcelJS.Worksheet, cells: Cell[]): void {
  const row = sheet.addRow([]);
  for (const [index, content] of cells.entries()) {
    if (content === null) continue;
    const cell = row.getCell(index + 1);
    cell.value = cellValue(content);
    if (typeof cell.value === 'string') cell.style = TEXT;
    else cell.style = content instanceof Date ? DAY : NUMBER;
  }
  row.commit();
}

function cellValue(cell: Cell): Cell {
  if (cell instanceof Date && cell < FIRST_SAFE_DAY) return isoDay(cell);
  if (typeof cell !== 'string') return cell;
  // A text cell never runs, so only text that an import would take for guarded needs the guard.
  return escapeForXlsx(unguardFormula(cell) === cell ? cell : guardFormula(cell));
}

// The format spells what XML cannot carry as _xHHHH_. exceljs would drop those characters instead.
function escapeForXlsx(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]|[\uFFFE\uFFFF]|_(?=x[\dA-Fa-f]{4}_)/gu, (character) => {
    return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  });
}

const SheetInternals = z.object({ stream: z.object({ pipes: z.tuple([z.custom<Writable>()]) }) });

// exceljs ignores back-pressure, and would queue a whole sheet for a slow reader.
// An empty write to the zip's input is answered only when all that went before it has been taken.
function taken(sheet: ExcelJS.Worksheet, file: PassThrough): Promise<void> {
  const [zipInput] = SheetInternals.parse(sheet).stream.pipes;
  return new Promise((resolve) => {
    const done = (): void => {
      file.off('close', done);
      resolve();
    };
    if (file.destroyed) return resolve();
    file.on('close', done);
    zipInput.write(Buffer.alloc(0), done);
  });
}
