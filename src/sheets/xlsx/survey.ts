import { columnOf, rowOf } from '../cells/reference.js';
import { checkHeldSize, checkRowNumber } from '../limits.js';
import type { Merge } from '../merges.js';
import { columnsBetween } from '../rows.js';
import type { Zip } from '../zip.js';
import { piecesEndingIn } from './pieces.js';
import { ROW_END } from './plain-rows.js';

export interface Survey {
  readonly merges: Merge[];
  /** False when the formulas' results are only the zeros that some writers put in their place. */
  calculated: boolean;
  hidesRows: boolean;
  readonly hiddenColumns: Set<number>;
}

const MERGE = /<(?:[\w.-]+:)?mergeCell\s[^<>]*?ref\s*=\s*["']([\w$]+):([\w$]+)/g;
const HIDDEN = /<(?:[\w.-]+:)?(row|col)\s[^<>]*?hidden\s*=\s*["'](?:1|true)[^<>]*/gi;
const REAL_RESULT = /(?:[/:]f>|[<:]f\s[^<>]*\/>)\s*<(?:[\w.-]+:)?v>(?!0<)[^<]+</;
const LONGEST_TAG = 1024;
const BYTES_PER_MERGE = 64;

/**
 * Skims a sheet for what must be known before its first row, without the cost of parsing it: its merged ranges,
 * which are listed after the rows, what it hides, that its checksum holds, and that it is within the limit on rows.
 */
export async function surveySheet(zip: Zip, part: string, awaitsCalculation: boolean): Promise<Survey> {
  const survey: Survey = { merges: [], calculated: !awaitsCalculation, hidesRows: false, hiddenColumns: new Set() };
  let before = '';
  for await (const xml of piecesEndingIn(ROW_END, zip.utf8(part))) {
    checkRowNumber(lastRowWithValue(xml), zip.limits);
    if (!survey.calculated && (xml.includes('f') || before.includes('f'))) {
      survey.calculated = REAL_RESULT.test(before + xml.toString('latin1'));
      before = xml.toString('latin1', Math.max(xml.length - LONGEST_TAG, 0));
    }
    if (xml.includes('hidden')) noteHidden(xml.toString('latin1'), survey, zip);
    if (!xml.includes('mergeCell')) continue;
    for (const [, from = '', to = ''] of xml.toString('latin1').matchAll(MERGE)) {
      survey.merges.push({ top: rowOf(from), bottom: rowOf(to), left: columnOf(from), right: columnOf(to) });
    }
    checkHeldSize(survey.merges.length * BYTES_PER_MERGE, zip.limits);
  }
  return survey;
}

function noteHidden(xml: string, survey: Survey, { limits }: Zip): void {
  for (const [tag, element] of xml.matchAll(HIDDEN)) {
    if (element === 'row') survey.hidesRows = true;
    else {
      const [first, last] = [/\bmin\s*=\s*.(\d+)/.exec(tag)?.[1], /\bmax\s*=\s*.(\d+)/.exec(tag)?.[1]];
      for (const column of columnsBetween(Number(first) - 1, Number(last) - 1, limits))
        survey.hiddenColumns.add(column);
    }
  }
}

/** A shortcut that knows only the usual spelling. The rows are counted again as they are parsed. */
function lastRowWithValue(xml: Buffer): number {
  const opening = '<row r="';
  const value = Math.max(xml.lastIndexOf('</v>'), 0) || xml.lastIndexOf('</is>');
  const row = value < 0 ? -1 : xml.lastIndexOf(opening, value);
  return row < 0 ? 0 : Number.parseInt(xml.toString('latin1', row + opening.length, row + opening.length + 20), 10);
}
