import type { SheetLimits } from '../limits.js';
import { finishedRows } from '../rows.js';
import type { Text, TextBook } from '../text/encoding.js';
import type { Sheet } from '../workbook.js';
import { csvRows } from './rows.js';
import { detectSeparator } from './separator.js';

/** Excel obeys such a first line, and does not show it as a row. */
export const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?:\r\n?|\n)/i;

export function readCsv({ sample, chunks }: Text, limits: SheetLimits): TextBook {
  const [separatorLine = '', separator = detectSeparator(sample)] = SEPARATOR_LINE.exec(sample) ?? [];
  const sheet: Sheet = {
    number: 1,
    name: 'Sheet1',
    hidden: false,
    rows: () => finishedRows(csvRows(withoutFirst(separatorLine.length, chunks()), separator, limits), limits),
  };
  return { format: 'csv', sheets: [sheet], separator, epoch: 1900 };
}

async function* withoutFirst(length: number, chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let toSkip = length;
  for await (const chunk of chunks) {
    yield chunk.slice(toSkip);
    toSkip = 0;
  }
}
