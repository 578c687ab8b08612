import { Refusal } from '../../base/refusal.js';
import { quote } from '../../base/wording.js';
import { columnLetters } from '../../sheets/values/header.js';
import { cellText } from '../../sheets/values/text.js';
import type { Row, Sheet, Workbook } from '../../sheets/workbook.js';
import type { RecallMapping } from '../model/mapping.js';
import type { Issue } from '../model/record.js';
import type { ReadingOptions } from './options.js';
import { type Batch, Pass } from './pass.js';
import type { Preview, Question } from './preview.js';
import { chooseSheet, type Survey } from './survey.js';
import { Conventions } from './table/conventions.js';
import { hasError, listed, type Plan, sheetError, sheetWarning } from './table/plan.js';
import { columnName, roughNumber, shownCell, type Table, widthOf } from './table/table.js';
import type { LabTerms } from './vocabulary/lab-terms.js';
import { words } from './words.js';

const PREVIEW_ROWS = 10;
const PREVIEW_RECORDS = 10;
const FIRST_ROW_RECORDS = 200;
const PREVIEW_ISSUES = 50;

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
  terms: LabTerms = new Map(),
): Promise<Reading> {
  const { survey, passedOver } = await chooseSheet(workbook, options, { recall, terms });
  const { sheet, table, plan } = survey;
  const conventions = plan && new Conventions(workbook, sheet, plan, options);
  const lacksMission = !options.mission && plan?.missions.length === 0;
  // While the mission is still to be chosen, the records are shown without one.
  const mission = options.mission || (lacksMission ? '' : undefined);
  const blanks = options.blanks ?? 'not-counted';
  const startPass = (): Pass | undefined =>
    conventions && new Pass(table, plan, conventions, { ...options, mission, blanks });
  const hidden = await hiddenIn(survey);

  await conventions?.settle(table.body);
  const first = await firstResults(survey, startPass());
  const open = [...questionsAbout(survey, options, lacksMission), ...(conventions?.questions ?? [])];
  // A proposal that gives no record is not worth asking about: the file is likely not a count sheet at all.
  const isFruitless =
    first.records.length === 0 && !conventions?.questions.length && open.some(({ option }) => option === 'mapping');
  const questions = isFruitless ? [] : open;
  const issues = [
    ...(isFruitless ? [sheetError(words.noCounts())] : []),
    ...sheetIssues(survey, passedOver, options),
    ...questions.map((question) => sheetError(question)),
    ...hiddenWarnings(hidden, options.hidden !== 'skip'),
    ...workbook.assumptions.map((assumption) => sheetWarning(assumption)),
  ];
  return {
    preview: {
      sheets: workbook.sheets.map(({ name }) => name),
      ...describe(survey),
      ...first,
      questions,
      issues,
      hidden: { rows: hidden.rows.length, columns: hidden.headers.length },
      encoding: workbook.encoding?.name ?? null,
      blanks: plan?.layout === 'wide' || plan?.layout === 'transposed' ? blanks : null,
    },
    async *batches() {
      const error = issues.find(({ severity }) => severity === 'error');
      if (error) throw new Refusal(error);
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
      ...words.askMapping(),
    });
  }
  if (lacksMission && table.body.length > 0) {
    questions.push({
      option: 'mission',
      ...words.askMission(),
    });
  }
  return questions;
}

function describe(
  survey: Survey,
): Omit<Preview, 'sheets' | 'records' | 'rowIssues' | 'questions' | 'issues' | 'blanks' | 'hidden' | 'encoding'> {
  const { sheet, table, plan, mapping, mappingSource, signature } = survey;
  const rows = [table.header, table.unitsRow ?? [], table.body].flat().slice(0, PREVIEW_ROWS + 1);
  const length = widthOf(rows);
  const [header, ...shown] = rows.map((row) => ({
    number: row.number,
    cells: Array.from({ length }, (_, index) => cellText(shownCell(row, index))),
  }));
  return {
    sheet: sheet.name,
    sheetNumber: sheet.number,
    headerRow: table.header.number,
    headers: header?.cells ?? [],
    rows: shown,
    layout: plan?.layout ?? null,
    unknownColumns: [...(plan?.unknownColumns ?? [])],
    columns: plan ? columnUses(table, plan) : [],
    missions: [...(plan?.missions ?? [])],
    mapping,
    mappingSource,
    signature,
  };
}

function columnUses({ columns }: Table, { uses }: Plan): Preview['columns'] {
  return columns.map(({ index, header }) => {
    const {
      translations: _,
      evidence: __,
      ...use
    } = uses.get(index) ?? { header, role: 'left_out', reason: words.notListed().message };
    const reason = use.reason ?? (use.role === 'left_out' ? words.byMapping().message : undefined);
    return { column: columnLetters(index), ...use, ...(reason && { reason }) };
  });
}

interface HiddenData {
  rows: readonly number[];
  headers: readonly string[];
}

/** A hidden column of stations or dates adds nothing to any figure, so only those of values count. */
async function hiddenIn({ sheet, table, plan, mapping }: Survey): Promise<HiddenData> {
  const { rows = [], columns = [] } = (plan && (await sheet.hiddenParts?.())) ?? {};
  const isOfValues = (header: string): boolean =>
    !!mapping?.columns.some((entry) => entry.header === header && entry.role === 'value');
  const hidden = table.columns.filter(
    ({ index }) => columns.includes(index) && isOfValues(plan?.uses.get(index)?.header ?? ''),
  );
  return { rows: rows.filter((row) => row > (plan?.lastHeaderRow ?? 0)), headers: hidden.map(columnName) };
}

function* hiddenWarnings({ rows, headers }: HiddenData, isRead: boolean): Generator<Issue> {
  if (rows.length > 0) yield sheetWarning(words.hiddenRows({ count: rows.length, isRead }), rows[0]);
  if (headers.length > 0) yield sheetWarning(words.hiddenColumns({ headers: listed(headers), isRead }));
}

/** What is wrong with a sheet as a whole, and what of the file goes unread. */
export function* sheetIssues(
  { sheet, table, plan }: Survey,
  passedOver: readonly Sheet[],
  { mission }: ReadingOptions,
): Generator<Issue> {
  const name = quote(sheet.name);
  const { header, unitsRow, body, columns } = table;
  yield* plan?.issues ?? [];
  if (columns.length === 0) yield sheetError(words.emptySheet({ name, row: header.number }));
  else if (body.length === 0) yield sheetError(words.onlyHeader({ name }), header.number);
  if (!plan) return;
  if (unitsRow) yield sheetWarning(words.unitsRow(), unitsRow.number);
  const stray = dataAbove(table, plan);
  if (stray) yield sheetWarning(words.dataAbove(), stray.number);
  if (mission && plan.missions.length > 1) {
    yield sheetWarning(words.severalMissions({ names: listed(plan.missions, 3), mission: quote(mission) }));
  }
  if (passedOver.length > 0)
    yield sheetWarning(
      words.otherSheets({
        name,
        others: listed(
          passedOver.map((other) => other.name),
          30,
        ),
      }),
    );
}

function dataAbove({ above, columns }: Table, { values, rowsUsedAbove = [] }: Plan): Row | undefined {
  const isData = ({ cells }: Row): boolean =>
    cells.filter((cell) => cell !== null).length >= columns.length * 0.6 &&
    values.some(({ index }) => roughNumber(cells[index]) !== undefined);
  return above.find((row) => !rowsUsedAbove.includes(row.number) && isData(row));
}
