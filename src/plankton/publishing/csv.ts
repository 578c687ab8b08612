import { Readable } from 'node:stream';
import { type Options, stringify } from 'csv-stringify/sync';
import { guardFormula } from '../model/formula-guard.js';
import { inTurns, isoDay, type Table } from './table.js';

const dialect: Options = { quoted_match: /\r/, cast: { string: (text) => guardFormula(text), date: isoDay } };

// A cut-off CSV file looks whole. This line tells a person otherwise, and its open quote stops a parser.
const BROKEN_OFF = '"THIS EXPORT FAILED HERE AND IS INCOMPLETE\n';

export function writeCsv(table: Table): Readable {
  // With nothing read ahead, the last line reaches the reader before the error does.
  return Readable.from(lines(table), { objectMode: false, highWaterMark: 0 });
}

async function* lines({ header, rows }: Table): AsyncGenerator<string> {
  // Without the byte order mark, Excel garbles accented letters.
  yield stringify([[...header]], { ...dialect, bom: true });
  try {
    for await (const turn of inTurns(rows)) yield stringify(turn, dialect);
  } catch (error) {
    yield BROKEN_OFF;
    throw error;
  }
}
