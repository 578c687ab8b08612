import * as XLSX from '@e965/xlsx';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openWorkbook } from '../../src/sheets/open.js';
import { fileOf } from '../support/workbooks.js';
import { odsFile, worksheet, xlsxFile } from '../support/zipped-sheets.js';

async function firstSheet(file: string) {
  const [sheet] = (await openWorkbook(file)).sheets;
  const rows = [];
  for await (const batch of sheet.rows()) rows.push(...batch);
  return { rows, hidden: await sheet.hiddenParts() };
}

function written(bookType, rows, layout = {}) {
  const book = XLSX.utils.book_new(Object.assign(XLSX.utils.aoa_to_sheet(rows), layout), 'data');
  return fileOf(XLSX.write(book, { type: 'buffer', bookType }));
}

const formatted = (v: number, z: string) => ({ t: 'n', v, z });

for (const format of ['xlsx', 'xls', 'xlsb', 'xlml']) {
  test(`${format} says which numbers are percents or padded ids, through a merge too`, async () => {
    const rows = [
      [formatted(7, '000'), formatted(0.25, '0%'), 3],
      [null, formatted(0.0725, '0.0%'), formatted(123, '000')],
    ];
    const sheet = await firstSheet(written(format, rows, { '!merges': [XLSX.utils.decode_range('A1:A2')] }));
    assert.equal(sheet.rows, [
      { number: 1, cells: [7, 0.25, 3], shown: { 0: '007', 1: '25%' }, repeated: [] },
      { number: 2, cells: [7, 0.0725, 123], shown: { 0: '007', 1: '7.25%' }, repeated: [0] },
    ]);
  });
}

for (const format of ['xlsx', 'xlsb', 'xlml']) {
  test(`${format} says which of the rows that hold something are hidden`, async () => {
    const layout = { '!rows': [{}, { hidden: true }, { hidden: true }] };
    const { rows, hidden } = await firstSheet(written(format, [[1], [2], [], [4]], layout));
    assert.equal(
      rows.map((row) => row.hidden),
      [undefined, true, undefined],
    );
    assert.equal(hidden.rows, [2]);
  });
}

for (const format of ['xlsx', 'xls', 'xlml']) {
  test(`${format} says which columns are hidden`, async () => {
    const layout = { '!cols': [{ wch: 9 }, { wch: 9, hidden: true }] };
    assert.equal((await firstSheet(written(format, [[1, 2, 3]], layout))).hidden, { rows: [], columns: [1] });
  });
}

test('xlsx rows are hidden or not in any spelling', async () => {
  const spellings = ['hidden="1"', 'hidden="false"', 'ht="9" hidden="true"', 'hidden="0"', "hidden='1'"];
  const rows = spellings.map((how, at) => `<row r="${at + 1}" ${how}><c r="A${at + 1}"><v>1</v></c></row>`);
  const file = await xlsxFile('', { 'xl/sheet.xml': worksheet(rows.join('')) });
  assert.equal((await firstSheet(file)).hidden.rows, [1, 3, 5]);
});

test('ods says how its numbers are shown, and what it hides', async () => {
  const cell = (type, value, shown) =>
    `<table:table-cell office:value-type="${type}" office:value="${value}"><text:p>${shown}</text:p></table:table-cell>`;
  const columns =
    '<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>';
  const cells = cell('float', 7, '007') + cell('percentage', 0.125, '13 %') + cell('float', 0.5, '0,5');
  const file = await odsFile(`${columns}<table:table-row table:visibility="filter">${cells}</table:table-row>`);
  assert.equal(await firstSheet(file), {
    rows: [{ number: 1, cells: [7, 0.125, 0.5], hidden: true, shown: { 0: '007', 1: '12.5%' } }],
    hidden: { rows: [1], columns: [2] },
  });
});

test.run();
