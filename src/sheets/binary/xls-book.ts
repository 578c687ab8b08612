import { builtInFormat, formatOf, type NumberFormat } from '../cells/number-format.js';
import { textCell } from '../cells/text.js';
import type { HeldSheet } from '../held.js';
import type { SheetLimits } from '../limits.js';
import { damaged } from '../refusals.js';
import { damage } from '../words.js';
import type { Workbook } from '../workbook.js';
import { sections } from './xls-records.js';
import { type XlsBook, XlsSheet } from './xls-sheet.js';
import { RecordText } from './xls-text.js';

const [EPOCH, TAB, STYLE, STRINGS, CALCULATED_BY, FORMAT] = [0x0022, 0x0085, 0x00e0, 0x00fc, 0x01c1, 0x041e];
const WORKSHEET = 0;

/**
 * Reads the xls of Excel 97 and later ([MS-XLS]). It keeps only where each row's records lie, and makes its cells
 * as they are asked for: SheetJS, which makes an object of every cell, needs a hundred times the size of the file.
 */
export function readExcel97(records: Buffer, limits: SheetLimits): { sheets: HeldSheet[]; epoch: Workbook['epoch'] } {
  const [[, globals = []] = [], ...others] = sections(records);
  const book: XlsBook = {
    records,
    limits,
    epoch: 1900,
    strings: [],
    formats: [],
    wasCalculated: false,
    hasResults: false,
  };
  const custom = new Map<number, NumberFormat>();
  const formatIds: number[] = [];
  const tabs: number[] = [];
  for (const at of globals) {
    const type = records.readUInt16LE(at);
    if (type === EPOCH && records.readUInt16LE(at + 4) === 1) book.epoch = 1904;
    if (type === CALCULATED_BY) book.wasCalculated = true;
    if (type === TAB) tabs.push(at);
    if (type === STYLE) formatIds.push(records.readUInt16LE(at + 6));
    if (type === FORMAT) custom.set(records.readUInt16LE(at + 4), formatOf(new RecordText(records, at, 2).next()));
    if (type === STRINGS) book.strings = sharedStrings(records, at);
  }
  book.formats = formatIds.map((id) => custom.get(id) ?? builtInFormat(id));

  const unread = new Map(others);
  const sheets = tabs.map((at, index) => {
    const name = new RecordText(records, at, 6).next(1);
    const stated = records.readUInt32LE(at + 4);
    // Some writers miscount where a sheet starts. With no sheet missing, their order tells.
    const start = unread.has(stated) || others.length !== tabs.length ? stated : (others[index]?.[0] ?? stated);
    // A chart's cells are only a copy of the figures that it plots.
    const own = records.readUInt8(at + 9) === WORKSHEET ? unread.get(start) : [];
    if (!own) throw damaged(damage.sheetCutShort({ name }));
    unread.delete(start);
    return new XlsSheet(book, name, (records.readUInt8(at + 8) & 3) > 0, own);
  });
  return { sheets, epoch: book.epoch };
}

function sharedStrings(records: Buffer, at: number): (string | null)[] {
  const text = new RecordText(records, at, 8);
  const strings: (string | null)[] = [];
  // The stated count is not to be trusted: writers get it wrong both ways.
  while (text.hasMore) strings.push(textCell(text.next()));
  return strings;
}
