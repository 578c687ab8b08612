import { columnOf, rowOf } from '../cells/reference.js';
import { checkHeldSize, checkRowNumber } from '../limits.js';
import type { Merge } from '../merges.js';
import type { Zip } from '../zip.js';

export interface Survey {
  readonly merges: readonly Merge[];
  /** False when the formulas' results are only the zeros that some writers put in their place. */
  readonly calculated: boolean;
}

const MERGE = /<(?:[\w.-]+:)?mergeCell\s[^<>]*?ref\s*=\s*["']([\w$]+):([\w$]+)/g;
const REAL_RESULT = /(?:[/:]f>|[<:]f\s[^<>]*\/>)\s*<(?:[\w.-]+:)?v>(?!0<)[^<]+</;
const LONGEST_TAG = 1024;
const BYTES_PER_MERGE = 64;

/**
 * Skims a sheet for what must be known before its first row, without the cost of parsing it: its merged ranges,
 * which are listed after the rows, that its checksum holds, and that it is within the limit on rows.
 */
export async function surveySheet(zip: Zip, part: string, awaitsCalculation: boolean): Promise<Survey> {
  const merges: Merge[] = [];
  let calculated = !awaitsCalculation;
  let before = '';
  for await (const xml of inWholeTags(zip.text(part))) {
    checkRowNumber(lastRowWithValue(xml), zip.limits);
    calculated ||= REAL_RESULT.test(before + xml);
    before = xml.slice(-LONGEST_TAG);
    if (!xml.includes('mergeCell')) continue;
    for (const [, from = '', to = ''] of xml.matchAll(MERGE)) {
      merges.push({ top: rowOf(from), bottom: rowOf(to), left: columnOf(from), right: columnOf(to) });
    }
    checkHeldSize(merges.length * BYTES_PER_MERGE, zip.limits);
  }
  return { merges, calculated };
}

async function* inWholeTags(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let unfinished = '';
  for await (const chunk of chunks) {
    const xml = unfinished + chunk;
    const end = Math.max(xml.lastIndexOf('>') + 1, xml.length - LONGEST_TAG);
    unfinished = xml.slice(end);
    yield xml.slice(0, end);
  }
}

/** A shortcut that knows only the usual spelling. The rows are counted again as they are parsed. */
function lastRowWithValue(xml: string): number {
  const opening = '<row r="';
  const row = xml.lastIndexOf(opening, Math.max(xml.lastIndexOf('</v>'), 0) || xml.lastIndexOf('</is>'));
  return row <= 0 ? 0 : Number.parseInt(xml.slice(row + opening.length), 10);
}
