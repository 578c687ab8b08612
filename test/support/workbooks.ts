import { writeFileSync } from 'node:fs';
import path from 'node:path';
import * as XLSX from '@e965/xlsx';
import type { Cell } from '../../src/sheets/workbook.js';
import { scratchFolder } from './scratch.js';

/** Cells are written as the reader returns them, so `{ date: '2021-09-17' }` makes a date cell. */
type Rows = readonly (readonly (Cell | undefined | { formula: string; result?: string | number })[])[];

/** The rows of one sheet called `data`, or several sheets by name. */
type Sheets = Rows | Record<string, Rows>;

interface Options {
  format?: 'xlsx' | 'xlsm' | 'xls' | 'xlsb' | 'ods';
  /** The file's name; by default `book` and the format's extension. */
  name?: string;
  epoch?: 1900 | 1904;
  /** Ranges of the first sheet, such as `A2:A5`. */
  merges?: string[];
  hidden?: string[];
}

const ERROR_CODES = { '#NULL!': 0, '#DIV/0!': 7, '#VALUE!': 15, '#REF!': 23, '#NAME?': 29, '#NUM!': 36, '#N/A': 42 };

/** The path of a new workbook: `workbookFile([['taxon', 'count'], ['Oithona', 3]], { format: 'xls' })`. */
export const workbookFile = (sheets: Sheets, options: Options = {}): string =>
  fileOf(workbookBytes(sheets, options), options.name ?? `book.${options.format ?? 'xlsx'}`);

/** The path of a new CSV file that holds these rows. */
export function csvFile(rows: readonly (readonly unknown[])[], { separator = ',', name = 'sheet.csv' } = {}): string {
  const quoted = (text) =>
    text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return fileOf(rows.map((row) => `${row.map((cell) => quoted(String(cell ?? ''))).join(separator)}\n`).join(''), name);
}

/** The path of a new file that holds exactly this. */
export function fileOf(content: string | Uint8Array, name = 'upload'): string {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

export function workbookBytes(sheets: Sheets, options: Options = {}): Buffer {
  const { format = 'xlsx', epoch = 1900, merges = [], hidden = [] } = options;
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(Array.isArray(sheets) ? { data: sheets } : sheets)) {
    const cells = rows.map((row) => row.map((cell) => stored(cell, epoch)));
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(cells), name);
  }
  book.Sheets[book.SheetNames[0]]['!merges'] = merges.map(XLSX.utils.decode_range);
  book.Workbook = {
    WBProps: { date1904: epoch === 1904 },
    Sheets: book.SheetNames.map((name) => ({ name, Hidden: hidden.includes(name) ? 1 : 0 })),
  };
  return XLSX.write(book, { type: 'buffer', bookType: format, bookSST: true, compression: true });
}

function stored(cell, epoch) {
  if (cell === null || typeof cell !== 'object') return cell;
  if ('error' in cell) return { t: 'e', v: ERROR_CODES[cell.error] };
  if ('formula' in cell) return { t: typeof cell.result === 'string' ? 's' : 'n', f: cell.formula, v: cell.result };
  const dayZero = epoch === 1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const serial = (Date.parse(`${cell.date}T${cell.time ?? '00:00:00'}Z`) - dayZero) / 86_400_000;
  return { t: 'n', v: serial, z: cell.time ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd' };
}
