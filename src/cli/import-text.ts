import { countOf, formatCount } from '../base/wording.js';
import type { Change, Report } from '../plankton/importing/report.js';
import type { Progress } from '../plankton/importing/request.js';
import { measureWords, sexWord, stageWord } from '../plankton/model/codes.js';
import { inEnglish, type Mapping } from '../plankton/model/mapping.js';
import type { Issue } from '../plankton/model/record.js';
import type { Numbers } from '../plankton/reading/ledger.js';
import type { Question } from '../plankton/reading/preview.js';

const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MS = 100;

let drawnAt = 0;

const answers: Record<Question['option'], string> = {
  mission: 'Name the mission with --mission NAME.',
  mapping: 'Accept the mapping with --auto-map, or save it to a file, correct it and give --mapping FILE.',
  dateOrder: 'Give --date-order dmy for the day first, or --date-order mdy for the month first.',
  decimalMark: 'Give --decimal-mark . or --decimal-mark ,',
};

// A sheet's text must not be able to drive the terminal.
const plain = (text: string): string => text.replace(/\p{Cc}/gu, ' ');
const say = (line: string): void => console.log(plain(line));

export function showProgress({ step, rows, stored }: Progress): void {
  if (!process.stderr.isTTY || Date.now() - drawnAt < REDRAW_MS) return;
  drawnAt = Date.now();
  const doing = {
    reading: 'Reading',
    waiting: 'Waiting for another import into this mission',
    comparing: 'Comparing with the stored records',
    storing: `Storing, ${Math.floor(stored * 100)}%`,
  };
  process.stderr.write(`${CLEAR_LINE}${doing[step]}: ${countOf(rows, 'row')}`);
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}

export function printReport(report: Report, file: string): void {
  const { sheet, headerRow, layout, issues, errors, warnings } = report;
  say(sheet === null ? file : `${file}, sheet "${sheet}", header on row ${headerRow}: ${layout ?? 'no known'} layout`);
  for (const issue of issues) say(describeIssue(issue));
  const unlisted = errors + warnings - issues.length;
  if (unlisted > 0) say(`  and ${formatCount(unlisted)} more, which --json lists`);
  if (report.numbers?.leftOut.length) printNumbers(report.numbers);
  if (report.status === 'checked') printChanges(report);
  if (report.proposedMapping) printProposal(report.proposedMapping, console.log);
  for (const line of [...outcomeOf(report), ...adviceOn(report)]) say(line);
}

function describeIssue({ severity, row, column, message }: Issue): string {
  return `  ${[severity, row && `row ${row}`, column].filter(Boolean).join(', ')}: ${message}`;
}

function printNumbers({ total, values, describing, leftOut }: Numbers): void {
  say(
    `Of ${countOf(total, 'number')}, ${formatCount(values)} were read as values and ${formatCount(describing)} describe them. Left out:`,
  );
  for (const { count, columns, message } of leftOut)
    say(`  ${formatCount(count)}${columns.length > 0 ? ` in ${columns.join(', ')}` : ''}: ${message}`);
}

function printChanges({ changes, added, updated, withdrawn }: Report): void {
  for (const change of changes) say(describeChange(change));
  const unlisted = added + updated + withdrawn - changes.length;
  if (changes.length > 0 && unlisted > 0) say(`  and ${countOf(unlisted, 'more change')}`);
}

function describeChange({
  kind,
  row,
  sample,
  taxon,
  modifier,
  stage,
  sex,
  measure,
  before,
  after,
  fields,
}: Change): string {
  const record = [taxon, modifier, stage && stageWord(stage), sex && sexWord(sex)].filter(Boolean).join(' ');
  const differences = fields.map((it) => `${it.field} ${it.before ?? 'empty'} -> ${it.after ?? 'empty'}`).join(', ');
  const what = differences || `${measureWords[measure]} ${before ?? after ?? 'empty'}`;
  return `  ${kind}${row ? `, row ${row}` : ''}: sample ${sample}, ${record}: ${what}`;
}

/** As JSON that `--mapping` takes, with a line for each column or row. */
export function printProposal(mapping: Mapping, print: (text: string) => void): void {
  const list = (entries: object[]): string =>
    entries.length === 0
      ? '[]'
      : `[\n${entries.map((entry) => `    ${plain(JSON.stringify(entry))}`).join(',\n')}\n  ]`;
  const members = Object.entries(inEnglish(mapping)).map(
    ([name, value]) => `  "${name}": ${Array.isArray(value) ? list(value) : JSON.stringify(value)}`,
  );
  print(`Proposed mapping:\n{\n${members.join(',\n')}\n}`);
}

function outcomeOf(report: Report): string[] {
  const found = `${countOf(report.errors, 'error')}, ${countOf(report.warnings, 'warning')}`;
  if (report.status === 'refused') return [`Refused (${found}). Nothing was imported.`];
  const read = `${countOf(report.rows, 'row')} of ${countOf(report.samples, 'sample')}`;
  const missions = report.missions.map(({ name }) => name).join(', ');
  const tally = (['added', 'updated', 'unchanged', 'withdrawn'] as const).map(
    (kind) => `${formatCount(report[kind])} ${kind}`,
  );
  return report.status === 'checked'
    ? [`Checked ${read} for ${missions} (${found}).`, `Nothing was imported. Records would be: ${tally.join(', ')}.`]
    : [`Imported ${read} into ${missions} (${found}).`, `Records: ${tally.join(', ')}.`];
}

export function adviceOn({ questions, canSkipInvalid, alike }: Report): string[] {
  if (canSkipInvalid) return ['Correct the errors, or give --skip-invalid to import the other rows.'];
  if (alike.samples > 0) return ['To replace the stored samples that new ones look like, give --replace-alike.'];
  return questions.map(({ option }) => answers[option]);
}
