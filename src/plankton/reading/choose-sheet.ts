import { Refusal } from '../../base/refusal.js';
import { quoted } from '../../base/wording.js';
import type { Sheet, Workbook } from '../../sheets/workbook.js';
import type { RecallMapping } from './mapping/mapping.js';
import type { ReadingOptions } from './options.js';
import { type Survey, surveySheet } from './survey.js';

const SHEETS_SEARCHED = 30;
const LIKELY = 0.4;

interface Choice {
  survey: Survey;
  /** Other sheets that look as much like data, when the user has not chosen. */
  passedOver: Sheet[];
}

/** The sheet that was asked for, or else the first of those that look most like plankton. */
export async function chooseSheet(
  workbook: Workbook,
  options: ReadingOptions,
  recall?: RecallMapping,
): Promise<Choice> {
  const surveys: Survey[] = [];
  for (const sheet of candidates(workbook, options.sheet)) surveys.push(await surveySheet(sheet, options, recall));
  const [survey, ...others] = surveys.sort((a, b) => rank(b) - rank(a));
  if (!survey) throw new Refusal('The file has no sheet with cells in it.');
  const alike = others.filter(
    (other) => other.table.body.length > 0 && other.confidence >= Math.min(LIKELY, survey.confidence || 1),
  );
  return { survey, passedOver: alike.map(({ sheet }) => sheet) };
}

function candidates({ sheets }: Workbook, wanted: string | number | undefined): readonly Sheet[] {
  if (wanted === undefined || wanted === '') {
    return sheets.toSorted((a, b) => Number(a.hidden) - Number(b.hidden)).slice(0, SHEETS_SEARCHED);
  }
  const loosely = (name: string | number): string => String(name).trim().toLowerCase();
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ number }) => number === Number(wanted)) ??
    sheets.find(({ name }) => typeof wanted === 'string' && loosely(name) === loosely(wanted));
  if (sheet) return [sheet];
  const names = sheets.map(({ name }) => quoted(name)).join(', ');
  throw new Refusal(`The file has no sheet ${quoted(String(wanted))}. Its sheets are ${names}.`);
}

/** An empty template does not outrank a sheet with data, nor a hidden sheet one that the user can see. */
function rank({ table, confidence, sheet }: Survey): number {
  if (table.body.length === 0) return (confidence + Math.sign(table.columns.length)) / 1000;
  return 0.01 + (sheet.hidden ? confidence / 10 : confidence);
}
