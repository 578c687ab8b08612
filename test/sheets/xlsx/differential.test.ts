import * as XLSX from '@e965/xlsx';
import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cellsOf } from '../../support/sheet-cells.js';
import { fileOf, workbookBytes } from '../../support/workbooks.js';
import { xlsxFile } from '../../support/zipped-sheets.js';

const text = fc.string({ unit: fc.constantFrom(...'aZ09 .,<>&"\'éß橈🦐'), minLength: 1 }).map((inner) => `t${inner}t`);
const number = fc.oneof(fc.integer(), fc.double({ min: 1e-9, max: 1e12, noNaN: true }));
const date = fc.integer({ min: -20_000, max: 40_000 }).map((day) => new Date(day * 86_400_000));
const error = fc.constantFrom('#N/A', '#DIV/0!', '#REF!').map((error) => ({ error }));
const sheetsOf = (cell) => fc.array(fc.array(cell, { maxLength: 30 }), { maxLength: 30, size: 'max' });
const plain = fc.oneof(text, number, date, error, fc.boolean(), fc.constant(null));
const dateCell = (value) => (value instanceof Date ? { date: value.toISOString().slice(0, 10) } : value);

/** Cells that hold something, as `[row, column, value]`. */
const filled = (rows, cellOf = (cell) => cell) =>
  rows.flatMap((cells, row) => cells.flatMap((cell, column) => (cell === null ? [] : [[row, column, cellOf(cell)]])));

async function byExcelJs(bytes) {
  const book = await new ExcelJS.Workbook().xlsx.load(bytes);
  const rows = book.worksheets[0]
    .getSheetValues()
    .slice(1)
    .map((cells) => cells.slice(1));
  return filled(rows, (cell) => cell.richText?.map((run) => run.text).join('') ?? cell.result ?? dateCell(cell));
}

function bySheetJs(bytes) {
  const book = XLSX.read(bytes, { dense: true, cellNF: true });
  const date1904 = book.Workbook.WBProps.date1904;
  return filled(book.Sheets.data['!data'] ?? [], ({ t: type, v: value, w: shown, z: format }) => {
    if (type === 'e') return { error: shown };
    return XLSX.SSF.is_date(format) ? { date: XLSX.SSF.format('yyyy-mm-dd', value, { date1904 }) } : value;
  });
}

async function assertAllAgree(bytes) {
  const ours = filled(await cellsOf(fileOf(bytes)));
  assert.equal(ours, await byExcelJs(bytes));
  assert.equal(ours, bySheetJs(bytes));
}

test('agrees with exceljs and SheetJS on workbooks that exceljs writes', async () => {
  const formula = fc.integer({ min: 1 }).map((result) => ({ formula: 'IF(1<2,3,4)', result }));
  const rich = fc.array(text, { minLength: 1 }).map((runs) => ({ richText: runs.map((text) => ({ text })) }));
  const property = fc.asyncProperty(sheetsOf(fc.oneof(plain, formula, rich)), fc.boolean(), async (rows, date1904) => {
    const book = new ExcelJS.Workbook();
    book.properties.date1904 = date1904;
    book.addWorksheet('data').addRows(rows);
    await assertAllAgree(Buffer.from(await book.xlsx.writeBuffer()));
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

test('agrees with exceljs and SheetJS on workbooks that SheetJS writes', async () => {
  const property = fc.asyncProperty(sheetsOf(plain.map(dateCell)), (rows) => assertAllAgree(workbookBytes(rows)));
  await fc.assert(property, { seed: 2, numRuns: 20 });
});

test('the shortcut for plain rows agrees with the XML parser, across many chunks', async () => {
  const cell = fc.oneof(
    { weight: 20, arbitrary: number.map((value) => `><v>${value}</v></c>`) },
    { weight: 5, arbitrary: fc.stringMatching(/^-?\d{0,12}\.?\d{0,12}$/).map((value) => ` t="n"><v>${value}</v></c>`) },
    fc.nat(60_000).map((day) => ` s="1"><v>${day}</v></c>`),
    fc.constantFrom('/>', ' s="1"/>', '></c>', '><f>A1</f></c>', '><f si="1"/><v>2</v></c>', ' t="e"><v>#N/A</v></c>'),
    fc.constantFrom('é🦐', 'a&amp;b', ' ', 'a\r\nb', 'a>b').map((text) => ` t="inlineStr"><is><t>${text}</t></is></c>`),
  );
  const rows = fc.sample(fc.array(cell, { maxLength: 12 }), { seed: 3, numRuns: 4000 }).map((cells, index) => {
    const xml = cells.map((rest, column) => `<c r="${XLSX.utils.encode_cell({ r: index, c: column })}"${rest}`);
    return `<row r="${index + 1}" spans="1:12">${xml.join('')}</row>`;
  });
  const quick = await cellsOf(await xlsxFile(rows.join('')));
  assert.ok(quick.length > 3900);
  assert.equal(quick, await cellsOf(await xlsxFile(rows.join('').replaceAll('</row>', '</row >'))));
});

test.run();
