import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { defaultLimits } from '../../src/sheets/limits.js';
import { openWorkbook } from '../../src/sheets/open.js';
import { rejection } from '../support/rejection.js';
import { cellsOf, refusalOf } from '../support/sheet-cells.js';
import { csvFile, fileOf, workbookFile } from '../support/workbooks.js';
import { odsFile, worksheet, xlsxFile, zipFile } from '../support/zipped-sheets.js';

const MB = 1024 * 1024;
const ROWS = [
  ['a', 'b', 'c'],
  ['d', 'e', 'fives'],
  ['g', 'h', 'i'],
];

for (const format of ['xlsx', 'xls', 'xlsb', 'ods', 'csv'] as const) {
  test(`${format} is read at each limit, and refused by name just past it`, async () => {
    const file = format === 'csv' ? csvFile(ROWS) : workbookFile(ROWS, { format });
    const size = readFileSync(file).length;
    assert.equal(await cellsOf(file, { rows: 3, columns: 3, cellLength: 5, fileBytes: size }), ROWS);
    assert.match(await refusalOf(file, { rows: 2 }), /2 rows.*--max-rows/);
    assert.match(await refusalOf(file, { columns: 2 }), /2 columns.*--max-columns/);
    assert.match(await refusalOf(file, { cellLength: 4 }), /4 characters.*--max-cell-length/);
    assert.match(await refusalOf(file, { fileBytes: size - 1 }), /--max-file-mb/);
    if (format === 'csv' || format === 'xlsx') assert.equal(await cellsOf(file, { wholeFileBytes: size - 1 }), ROWS);
    else assert.match(await refusalOf(file, { wholeFileBytes: size - 1 }), /--max-whole-file-mb/);
  });
}

const padded = () => xlsxFile(' '.repeat(8 * MB));
const odsCell = (attributes) => `<table:table-cell ${attributes}><text:p>x</text:p></table:table-cell>`;
const odsRows = (repeats, cell) =>
  odsFile(`<table:table-row table:number-rows-repeated="${repeats}">${cell}</table:table-row>`);

async function understated() {
  const bytes = readFileSync(await padded());
  bytes.writeUInt32LE(1000, bytes.indexOf('PK\x01\x02') + 24);
  return fileOf(bytes);
}

const manyStrings = { 'xl/sharedStrings.xml': `<sst>${'<si/>'.repeat(300_000)}</sst>` };

const BOMBS = [
  ['a zip that unpacks too far', padded, /--max-unpacked-mb/, { unpackedBytes: MB }],
  ['a zip that understates its size', understated, /more than its stated size/],
  ['endless text', padded, /--max-cell-length/],
  ['endless nesting', () => xlsxFile('<a>'.repeat(1000)), /nested too deeply/],
  ['a far column', () => xlsxFile('<row><c r="ZZZZZZZ1"><v>1</v></c></row>'), /--max-columns/],
  ['a far row', () => xlsxFile('<row r="9999999999"><c><v>1</v></c></row>'), /--max-rows/],
  ['endless shared strings', () => xlsxFile('', manyStrings), /held in memory/, { wholeFileBytes: MB }],
  [
    'an xlsb that unpacks too far',
    () => zipFile({ 'xl/workbook.bin': Buffer.alloc(3 * MB) }),
    /held in memory/,
    { wholeFileBytes: MB },
  ],
  ['an ods row repeated without end', () => odsRows(1e12, odsCell('')), /--max-rows/],
  [
    'an ods cell repeated without end',
    () => odsRows(1, odsCell('table:number-columns-repeated="999999999"')),
    /--max-columns/,
  ],
  ['an ods grid of repeats', () => odsRows(1e6, odsCell('table:number-columns-repeated="4000"')), /held in memory/],
  ['an endless CSV cell', () => fileOf(`a,b\n${'x'.repeat(5 * MB)}`), /row 2.*--max-cell-length/],
  ['an endless CSV row', () => fileOf(`a,b\n${'x,'.repeat(3 * MB)}`), /Row 2.*--max-columns/],
];

for (const [what, make, cause, limits] of BOMBS) {
  test(`${what} is refused`, async () => assert.match(await refusalOf(await make(), limits), cause));
}

test('blank rows and cells past the limits, and a merge across the whole grid, do no harm', async () => {
  const rows =
    '<row r="1"><c r="A1"><v>1</v></c><c r="XFD1" s="1"/></row><row r="1048576"><c r="A1048576" s="1"/></row>';
  const file = await xlsxFile('', { 'xl/sheet.xml': worksheet(rows, '<mergeCell ref="A1:XFD1048576"/>') });
  assert.equal(await cellsOf(file, { rows: 5 }), [[1]]);
  assert.equal(await cellsOf(fileOf(`a,b${','.repeat(9)}\n${',\n'.repeat(9)}`), { rows: 5, columns: 5 }), [['a', 'b']]);
});

for (const end of ['\n', '\r\n', '\r']) {
  test(`too many lines that end in ${JSON.stringify(end)} are refused before any is parsed`, async () => {
    const file = fileOf(['sep=,', 'a,b', '12" net,1', `"x${end}""y",2`, 'c,d', ''].join(end));
    await openWorkbook(file, { ...defaultLimits, rows: 4 });
    assert.match((await rejection(openWorkbook(file, { ...defaultLimits, rows: 3 }))).message, /--max-rows/);
  });
}

test('rows that a few bytes make very wide come a few at a time', async () => {
  const merged = worksheet('<row><c><v>1</v></c></row>'.repeat(100), '<mergeCell ref="A1:FAN100"/>');
  const book = await openWorkbook(await xlsxFile('', { 'xl/sheet.xml': merged }));
  const sizes = [];
  for await (const rows of book.sheets[0].rows()) sizes.push(rows.length);
  assert.equal(sizes, Array(20).fill(5));
});

test.run();
