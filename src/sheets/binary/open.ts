import { readFile } from 'node:fs/promises';
import { type CellObject, read, set_cptable, type WorkBook, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { numberCell } from '../cells/dates.js';
import { binaryErrorCell } from '../cells/errors.js';
import { kindOfFormat, type NumberKind } from '../cells/number-format.js';
import { textCell } from '../cells/text.js';
import { checkColumnCount, type SheetLimits } from '../limits.js';
import type { Merge } from '../merges.js';
import { asDamage, damaged } from '../refusals.js';
import { finishedRows, inBatches, type RawRow } from '../rows.js';
import type { Cell, Sheet, Workbook } from '../workbook.js';
import { xlsRecords } from './xls-records.js';

const VERY_HIDDEN = 2;

// Excel 95 and earlier store text in the code page of the machine that saved it.
set_cptable(codePages);

/** Reads Excel's binary formats whole, with SheetJS. */
export async function openBinary(file: string, format: 'xls' | 'xlsb', limits: SheetLimits): Promise<Workbook> {
  const bytes = await readFile(file);
  const book = parse(format === 'xls' ? xlsRecords(bytes) : bytes);
  const epoch = book.Workbook?.WBProps?.date1904 ? 1904 : 1900;
  const sheets = book.SheetNames.map((name, index): Sheet => {
    const visibility = book.Workbook?.Sheets?.[index]?.Hidden;
    // SheetJS leaves out, without a word, a sheet that it could not read. Old macro modules are listed but have none.
    const sheet = book.Sheets[name] ?? (visibility === VERY_HIDDEN ? {} : undefined);
    if (!sheet) throw damaged(`the sheet "${name}" is cut short`);
    return {
      number: index + 1,
      name,
      hidden: Boolean(visibility),
      rows: () => finishedRows(inBatches(rowsOf(sheet, epoch, limits)), limits, mergesOf(sheet)),
    };
  });
  if (sheets.length === 0) throw damaged('it has no sheets');
  return { format, sheets, epoch, assumptions: [], close: async () => {} };
}

function parse(bytes: Buffer): WorkBook {
  try {
    return read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false });
  } catch (error) {
    throw asDamage(error, 'no workbook can be read from it');
  }
}

function* rowsOf(sheet: WorkSheet, epoch: Workbook['epoch'], limits: SheetLimits): Generator<RawRow> {
  // A chart's cells are only a copy of the figures that it plots.
  if (sheet['!type'] === 'chart') return;
  const kinds = new Map<string, NumberKind>();
  const kindOf = (format: string): NumberKind => {
    const kind = kinds.get(format) ?? kindOfFormat(format);
    kinds.set(format, kind);
    return kind;
  };
  const cellOf = ({ t: type, v: value, z: format = '' }: CellObject = { t: 'z' }): Cell => {
    if (type === 'e') return binaryErrorCell(Number(value));
    if (typeof value === 'number') return numberCell(value, kindOf(String(format)), epoch);
    if (typeof value === 'string') return textCell(value);
    return typeof value === 'boolean' ? value : null;
  };
  for (const [index, stored] of Object.entries<CellObject[]>(sheet['!data'] ?? [])) {
    const number = Number(index) + 1;
    checkColumnCount(stored.length, number, limits);
    yield { number, cells: Array.from(stored, cellOf) };
  }
}

function mergesOf(sheet: WorkSheet): Merge[] {
  return (sheet['!merges'] ?? []).map(({ s, e }) => ({ top: s.r + 1, bottom: e.r + 1, left: s.c, right: e.c }));
}
