import { readFile } from 'node:fs/promises';
import { sheetsOf } from '../held.js';
import { checkWholeFileSize, type SheetLimits } from '../limits.js';
import { asDamage, damaged } from '../refusals.js';
import { damage } from '../words.js';
import type { Workbook } from '../workbook.js';
import { readExcel97 } from './xls-book.js';
import { isExcel97, xlsRecords } from './xls-records.js';

/** SheetJS takes up to a hundred times the size of an xls file, so one that is left to it gets a part of the limit. */
const OLD_XLS_SHARE = 1 / 4;

/** Reads Excel's binary formats, which are held whole. */
export async function openBinary(file: string, format: 'xls' | 'xlsb', limits: SheetLimits): Promise<Workbook> {
  const bytes = await readFile(file);
  const records = format === 'xls' ? xlsRecords(bytes) : undefined;
  const isOurs = records && isExcel97(records);
  if (records && !isOurs) {
    checkWholeFileSize(bytes.length, 'Excel 95', { ...limits, wholeFileBytes: limits.wholeFileBytes * OLD_XLS_SHARE });
  }
  const read = isOurs ? readExcel97 : (await import('./sheetjs.js')).readWithSheetJs;
  try {
    const { sheets, epoch } = read(records ?? bytes, limits);
    if (sheets.length === 0) throw damaged(damage.noSheets());
    return { format, sheets: sheetsOf(sheets, limits), epoch, assumptions: [], close: async () => {} };
  } catch (error) {
    throw asDamage(error, damage.unreadable());
  }
}
