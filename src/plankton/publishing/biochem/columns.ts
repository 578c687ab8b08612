import { stringify } from 'csv-stringify/sync';
import { guardFormula } from '../../model/formula-guard.js';
import { inTurns } from '../table.js';
import { oneLine } from '../zip.js';

/** A row of a staging table. Its keys, in order, are the table's columns. */
export type StagingRow = Readonly<Record<string, string | number | null>>;

/** Text cut to its column's length. */
export function cut(text: string | null | undefined, length: number): string | null {
  return text ? [...guardFormula(oneLine(text))].slice(0, length).join('') : null;
}

/** A number rounded to its column's decimal places. */
export function places(figure: number | null | undefined, decimals: number): number | null {
  return typeof figure === 'number' ? Number(figure.toFixed(decimals)) : null;
}

/** Columns that DART always leaves empty. */
export const empty = (prefix: string, names: string): StagingRow =>
  Object.fromEntries(names.split(' ').map((name) => [`${prefix}_${name}`, null]));

/** As DART writes them: CRLF, and every cell quoted. There is at least one row. */
export async function* stagingLines(rows: AsyncIterable<StagingRow> | Iterable<StagingRow>): AsyncGenerator<string> {
  async function* cells(): AsyncGenerator<(string | number)[]> {
    let isFirst = true;
    for await (const row of rows) {
      if (isFirst) yield Object.keys(row);
      isFirst = false;
      yield Object.values(row).map((cell) => cell ?? '');
    }
  }
  for await (const turn of inTurns(cells())) {
    yield stringify(turn, { quoted: true, quoted_empty: true, record_delimiter: 'windows' });
  }
}
