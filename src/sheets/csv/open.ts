import { Refusal } from '../../base/refusal.js';
import type { SheetLimits } from '../limits.js';
import { finishedRows } from '../rows.js';
import { refuseKnownKind } from '../signature.js';
import type { OpenOptions, Sheet, Workbook } from '../workbook.js';
import { decoded, detectEncoding } from './encoding.js';
import { checkLineCount } from './line-count.js';
import { csvRows } from './rows.js';
import { detectSeparator } from './separator.js';

const SAMPLE_LENGTH = 128 * 1024;
/** Excel obeys such a first line, and does not show it as a row. */
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?:\r\n?|\n)/i;

/** Databases export some of these under the name `.xls`. */
const OTHER_TEXT = [
  [/^\s*<\?xml.*urn:schemas-microsoft-com:office:spreadsheet/s, 'an Excel 2003 XML file'],
  [/^\s*(<[?!][^>]*>\s*)*<(!doctype html|html|head|body|meta|style|div|table)\b|^MIME-Version:/i, 'a web page (HTML)'],
  [/^\s*<\?xml/, 'an XML document'],
  [/^\s*(\[\s*)?\{\s*"/, 'a JSON document'],
] as const;

export async function openCsv(
  file: string,
  head: Buffer,
  limits: SheetLimits,
  options: OpenOptions,
): Promise<Workbook> {
  const { encoding, assumptions } = options.encoding
    ? { encoding: options.encoding, assumptions: [] }
    : await detectEncoding(file, head);
  const sample = await sampleOf(decoded(file, encoding));
  if (sample.trim() === '') throw new Refusal('This file is empty. Choose one that holds a sheet.');
  refuseKnownKind(sample, OTHER_TEXT);

  const [separatorLine = '', separator = detectSeparator(sample)] = SEPARATOR_LINE.exec(sample) ?? [];
  const text = (): AsyncIterable<string> => withoutFirst(separatorLine.length, decoded(file, encoding));
  await checkLineCount(text(), limits);
  const sheet: Sheet = {
    number: 1,
    name: 'Sheet1',
    hidden: false,
    rows: () => finishedRows(csvRows(text(), separator, limits), limits),
  };
  return { format: 'csv', sheets: [sheet], separator, epoch: 1900, assumptions, close: async () => {} };
}

async function sampleOf(chunks: AsyncIterable<string>): Promise<string> {
  let sample = '';
  for await (const chunk of chunks) {
    sample += chunk;
    if (sample.length >= SAMPLE_LENGTH) break;
  }
  return sample;
}

async function* withoutFirst(length: number, chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let toSkip = length;
  for await (const chunk of chunks) {
    yield chunk.slice(toSkip);
    toSkip = 0;
  }
}
