import { pipeline, Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { textCell } from '../cells/text.js';
import { cellTooLong, checkColumnCount, type SheetLimits } from '../limits.js';
import { BATCH_ROWS, type RawRow } from '../rows.js';
import { pastLimit } from '../words.js';
import { LostCellWatch, type ParsedRow, strayQuote } from './lost-cells.js';

const LONGEST_ROW_BYTES = 4 * 1024 * 1024;

export async function* csvRows(
  text: AsyncIterable<string>,
  separator: string,
  limits: SheetLimits,
): AsyncGenerator<RawRow[]> {
  const parser = parse({
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    // An inch mark, or a quoted word within a cell, is ordinary text.
    relax_quotes: true,
    ltrim: separator !== '\t' && separator !== ' ',
    raw: true,
    max_record_size: LONGEST_ROW_BYTES + limits.cellLength,
    // Blank cells do not count towards a record's size, so this is what bounds a line of bare separators.
    ignore_last_delimiters: Math.max(limits.columns, 16_384) + 1,
  });
  const records: AsyncIterable<ParsedRow> = pipeline(Readable.from(text), parser, () => {});
  const watch = new LostCellWatch(separator);
  let batch: RawRow[] = [];
  let number = 0;
  try {
    for await (const parsed of records) {
      watch.check(parsed, ++number);
      if (batch.push({ number, cells: parsed.record.map(textCell) }) < BATCH_ROWS) continue;
      yield batch;
      batch = [];
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = parser.info.records + 1;
    if (error.code !== 'CSV_MAX_RECORD_SIZE' || /[\r\n]/.test(String(error.raw).trim())) throw strayQuote(row);
    checkColumnCount(Number(error.index), row, limits);
    throw cellTooLong(limits, pastLimit.cellInRow({ row }));
  }
  yield batch;
}
