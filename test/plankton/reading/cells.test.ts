import ExcelJS from 'exceljs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fields, issueLines, readSheet } from '../../support/readings.js';
import { fileOf } from '../../support/workbooks.js';

async function sheetWith(rows, dress) {
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet('Counts');
  sheet.addRows(rows);
  dress?.(sheet);
  const file = fileOf(Buffer.from(await workbook.xlsx.writeBuffer()), 'counts.xlsx');
  return (options = {}) => readSheet(file, { autoMap: true, mission: 'M1', ...options });
}

test('a cell that shows 25% is 25 as a percentage and 0.25 as a split, and 007 keeps its zeros', async () => {
  const read = await sheetWith(
    [
      ['Sample', 'Taxon', 'Split', 'Count', 'Percent'],
      [7, 'Podon', 0.25, 3, 0.25],
    ],
    (sheet) => {
      for (const [cell, format] of Object.entries({ A2: '000', C2: '0%', E2: '0%' }))
        sheet.getCell(cell).numFmt = format;
    },
  );
  assert.equal(fields(await read(), 'sample measure value split_fraction'), ['007|count|3|0.25', '007|percent|25|']);
});

test('a station that became a date is warned of', async () => {
  const read = await sheetWith([
    ['Station', 'Taxon', 'Count'],
    [new Date('2024-03-04'), 'Podon', 3],
  ]);
  assert.match(issueLines(await read()).join(), /^warning 2 Station: A spreadsheet may have turned/);
});

test('hidden rows and columns are counted, and left out by choice', async () => {
  const read = await sheetWith(
    [
      ['Site', 'Podon', 'Evadne'],
      ['A', 1, 2],
      ['B', 3, 4],
    ],
    (sheet) => {
      sheet.getRow(3).hidden = true;
      sheet.getColumn(3).hidden = true;
    },
  );
  const [all, shown] = [await read(), await read({ hidden: 'skip' })];
  assert.equal([all.preview.hidden, fields(all, 'value')], [{ rows: 1, columns: 1 }, ['1', '2', '3', '4']]);
  assert.match(issueLines(all).join(), /1 row is hidden .* read all the same.*read all the same: "Evadne"/);
  assert.equal([fields(shown, 'value'), shown.numbers.total, shown.numbers.values], [['1'], 4, 1]);
  assert.match(issueLines(shown).join(), /1 row is hidden .* left out.*left out: "Evadne"/);
});

test('formulas with no result refuse the file, once', async () => {
  const read = await sheetWith([
    ['Site', 'Taxon', 'Count'],
    ['A', 'Podon', { formula: '1+1' }],
    ['B', 'Podon', { formula: '2+1' }],
  ]);
  assert.match(await read().catch(({ message }) => message), /^The file has formulas .* save it/);
});

test.run();
