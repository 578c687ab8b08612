import { Refusal } from '../../base/refusal.js';
import { quoted } from '../../base/wording.js';
import { cellText } from '../../sheets/values/text.js';
import type { Row, Sheet, Workbook } from '../../sheets/workbook.js';
import type { RecallMapping } from '../model/mapping.js';
import type { Issue } from '../model/record.js';
import type { ReadingOptions } from './options.js';
import { type Batch, Pass } from './pass.js';
import type { Preview, Question } from './preview.js';
import { chooseSheet, type Survey } from './survey.js';
import { Conventions } from './table/conventions.js';
import { hasError, type Plan, sheetError, sheetWarning } from './table/plan.js';
import { roughNumber, type Table, widthOf } from './table/table.js';

const PREVIEW_ROWS = 10;
const PREVIEW_RECORDS = 10;
const FIRST_ROW_RECORDS = 200;
const PREVIEW_ISSUES = 50;
const NO_COUNTS =
  'No plankton counts were found in the first rows of this sheet. If it has some, choose another header row, or say in the mapping where they are.';

export interface Reading {
  readonly preview: Preview;
  /** Reads the whole sheet, while the workbook is open. It is refused if `preview.issues` holds an error. */
  batches(): AsyncIterable<Batch>;
}

/** Works out how to read a workbook from its first rows. Only a sheet that does not exist is refused here. */
export async function planReading(
  workbook: Workbook,
  options: ReadingOptions = {},
  recall?: RecallMapping,
): Promise<Reading> {
  const { survey, passedOver } = await chooseSheet(workbook, options, recall);
  const { sheet, table, plan } = survey;
  const conventions = plan && new Conventions(workbook, sheet, plan, options);
  const lacksMission = !options.mission && plan?.missions.length === 0;
  // While the mission is still to be chosen, the records are shown without one.
  const mission = options.mission || (lacksMission ? '' : undefined);
  const blanks = options.blanks ?? 'not-counted';
  const startPass = (): Pass | undefined => conventions && new Pass(table, plan, conventions, mission, blanks);

  await conventions?.settle(table.body);
  const first = await firstResults(survey, startPass());
  const open = [...questionsAbout(survey, options, lacksMission), ...(conventions?.questions ?? [])];
  // A proposal that gives no record is not worth asking about: the file is likely not a count sheet at all.
  const isFruitless =
    first.records.length === 0 && !conventions?.questions.length && open.some(({ option }) => option === 'mapping');
  const questions = isFruitless ? [] : open;
  const issues = [
    ...(isFruitless ? [sheetError(NO_COUNTS)] : []),
    ...sheetIssues(survey, passedOver, options),
    ...questions.map(({ message }) => sheetError(message)),
    ...workbook.assumptions.map((assumption) => ({ ...sheetWarning(''), ...assumption })),
  ];
  return {
    preview: {
      sheets: workbook.sheets.map(({ name }) => name),
      ...describe(survey),
      ...first,
      questions,
      issues,
      blanks: plan?.layout === 'wide' || plan?.layout === 'transposed' ? blanks : null,
    },
    async *batches() {
      const error = issues.find(({ severity }) => severity === 'error');
      if (error) throw new Refusal(error.message);
      yield* startPass()?.read(sheet.rows()) ?? [];
    },
  };
}

async function firstResults(
  { table, plan }: Survey,
  pass: Pass | undefined,
): Promise<Pick<Preview, 'records' | 'rowIssues'>> {
  const results: Pick<Preview, 'records' | 'rowIssues'> = { records: [], rowIssues: [] };
  if (!pass || hasError(plan?.issues ?? [])) return results;
  for await (const { records, issues } of pass.read([table.body])) {
    // All of a wide first row is kept, so that a change to any column of a mapping shows in the records.
    results.records = [
      ...results.records,
      ...records.filter((record) => !record.not_counted).slice(0, FIRST_ROW_RECORDS),
    ].filter(({ row }, at, [first]) => at < (row === first?.row ? FIRST_ROW_RECORDS : PREVIEW_RECORDS));
    results.rowIssues = [...results.rowIssues, ...issues].slice(0, PREVIEW_ISSUES);
  }
  return results;
}

function questionsAbout(
  { table, plan, mappingSource }: Survey,
  options: ReadingOptions,
  lacksMission: boolean,
): Question[] {
  const questions: Question[] = [];
  if (!plan || hasError(plan.issues)) return questions;
  if (mappingSource === 'proposed' && !options.autoMap) {
    questions.push({
      option: 'mapping',
      message: 'The layout of this sheet is new. Check the proposed mapping, then accept or correct it.',
    });
  }
  if (lacksMission && table.body.length > 0) {
    questions.push({
      option: 'mission',
      message: 'The sheet names no mission. Choose the mission that it belongs to.',
    });
  }
  return questions;
}

function describe(
  survey: Survey,
): Omit<Preview, 'sheets' | 'records' | 'rowIssues' | 'questions' | 'issues' | 'blanks'> {
  const { sheet, table, plan, mapping, mappingSource, signature } = survey;
  const rows = [table.header, table.unitsRow ?? [], table.body].flat().slice(0, PREVIEW_ROWS + 1);
  const length = widthOf(rows);
  const [header, ...shown] = rows.map(({ number, cells }) => ({
    number,
    cells: Array.from({ length }, (_, index) => cellText(cells[index])),
  }));
  return {
    sheet: sheet.name,
    sheetNumber: sheet.number,
    headerRow: table.header.number,
    headers: header?.cells ?? [],
    rows: shown,
    layout: plan?.layout ?? null,
    unknownColumns: [...(plan?.unknownColumns ?? [])],
    missions: [...(plan?.missions ?? [])],
    mapping,
    mappingSource,
    signature,
  };
}

/** What is wrong with a sheet as a whole, and what of the file goes unread. */
export function* sheetIssues(
  { sheet, table, plan }: Survey,
  passedOver: readonly Sheet[],
  { mission }: ReadingOptions,
): Generator<Issue> {
  const name = quoted(sheet.name);
  const { header, unitsRow, body, columns } = table;
  yield* plan?.issues ?? [];
  if (columns.length === 0) yield sheetError(`Sheet ${name} is empty from row ${header.number} on.`);
  else if (body.length === 0) yield sheetError(`Sheet ${name} has a header but no rows of data.`, header.number);
  if (!plan) return;
  if (unitsRow) yield sheetWarning('The row holds units, so it was not read as data.', unitsRow.number);
  const stray = dataAbove(table, plan);
  if (stray) yield sheetWarning('The row looks like data, but nothing above the header is read.', stray.number);
  if (mission && plan.missions.length > 1) {
    const names = plan.missions.slice(0, 3).map(quoted).join(', ');
    yield sheetWarning(`The sheet names several missions (${names}), and all their rows go into ${quoted(mission)}.`);
  }
  if (passedOver.length > 0) {
    const others = passedOver.map((other) => quoted(other.name)).join(', ');
    yield sheetWarning(`Only sheet ${name} is read. There seems to be plankton data on ${others} too.`);
  }
}

function dataAbove({ above, columns }: Table, { values, rowsUsedAbove = [] }: Plan): Row | undefined {
  const isData = ({ cells }: Row): boolean =>
    cells.filter((cell) => cell !== null).length >= columns.length * 0.6 &&
    values.some(({ index }) => roughNumber(cells[index]) !== undefined);
  return above.find((row) => !rowsUsedAbove.includes(row.number) && isData(row));
}
