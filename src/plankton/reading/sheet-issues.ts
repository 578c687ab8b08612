import { quoted } from '../../base/wording.js';
import type { Row, Sheet } from '../../sheets/workbook.js';
import type { Issue } from '../model/record.js';
import type { ReadingOptions } from './options.js';
import { type Plan, sheetError, sheetWarning } from './plan.js';
import type { Survey } from './survey.js';
import { roughNumber, type Table } from './table.js';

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
