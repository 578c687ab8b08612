import { pipeline, Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { Refusal } from '../../refusal.js';
import { textCell } from '../cells/text.js';
import { cellTooLong, checkColumnCount, type SheetLimits } from '../limits.js';
import { BATCH_ROWS, type RawRow } from '../rows.js';

interface Parsed {
  readonly record: readonly string[];
  readonly raw: string;
}

const LINE_END = /\r\n?|\n/;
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
  const records: AsyncIterable<Parsed> = pipeline(Readable.from(text), parser, () => {});
  let batch: RawRow[] = [];
  let number = 0;
  let widthAbove = 0;
  try {
    for await (const parsed of records) {
      number++;
      if (hidesCells(parsed, separator) || hidesRows(parsed, separator, widthAbove)) throw strayQuote(number);
      if (parsed.record.length > 1) widthAbove = parsed.record.length;
      if (batch.push({ number, cells: parsed.record.map(textCell) }) < BATCH_ROWS) continue;
      yield batch;
      batch = [];
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = parser.info.records + 1;
    if (error.code !== 'CSV_MAX_RECORD_SIZE' || LINE_END.test(String(error.raw).trim())) throw strayQuote(row);
    checkColumnCount(Number(error.index), row, limits);
    throw cellTooLong(limits, `A cell in row ${row}`);
  }
  yield batch;
}

/** Whether a cell took in a separator or a line end without being properly quoted. */
function hidesCells({ record, raw }: Parsed, separator: string): boolean {
  if (!raw.includes('"')) return false;
  return record.some((cell) => {
    if (!cell.startsWith('"') || !(cell.includes(separator) || LINE_END.test(cell))) return false;
    return !raw.includes(`"${cell.replaceAll('"', '""')}"`);
  });
}

/** Two ditto marks make a well-formed quoted cell of all that lies between them. Each line is then a whole row. */
function hidesRows({ record, raw }: Parsed, separator: string, widthAbove: number): boolean {
  if (widthAbove < 2 || !raw.includes('"') || !record.some((cell) => LINE_END.test(cell))) return false;
  const lines = raw.split(LINE_END).filter((line) => line !== '');
  return lines.length > 1 && lines.every((line) => line.split(separator).length === widthAbove);
}

function strayQuote(row: number): Refusal {
  return new Refusal(
    `Row ${row} has a stray quotation mark (") that would swallow the cells after it. Remove it, or save the sheet as xlsx.`,
  );
}
