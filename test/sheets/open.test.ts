import { gzipSync } from 'node:zlib';
import * as XLSX from '@e965/xlsx';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openWorkbook } from '../../src/sheets/open.js';
import { scratchFolder } from '../support/scratch.js';
import { cellsOf, readBook, refusalOf } from '../support/sheet-cells.js';
import { fileOf, workbookFile } from '../support/workbooks.js';
import { zipFile } from '../support/zipped-sheets.js';

const ROWS = [
  ['taxon', 'count', 'date', 'checked'],
  [],
  ['Rivière 🦐', 0.00390625, { date: '2021-09-17' }, true],
  [null, { error: '#DIV/0!' }, { date: '2024-02-29', time: '23:59:59' }, false],
];

for (const format of ['xlsx', 'xlsm', 'xls', 'xlsb'] as const) {
  for (const epoch of [1900, 1904] as const) {
    test(`${format} with ${epoch} dates is known by content and read cell for cell`, async () => {
      const book = await readBook(workbookFile(ROWS, { format, epoch, name: 'counts.csv' }));
      assert.equal([book.format, book.epoch], [format.replace('xlsm', 'xlsx'), epoch]);
      assert.equal(book.sheets[0].cells, ROWS);
    });
  }

  test(`${format} keeps tab order, names and hidden sheets`, async () => {
    const { sheets } = await readBook(workbookFile({ 'Z & é': [[1]], A: [[2]] }, { format, hidden: ['A'] }));
    assert.equal(sheets, [
      { number: 1, name: 'Z & é', hidden: false, cells: [[1]] },
      { number: 2, name: 'A', hidden: true, cells: [[2]] },
    ]);
  });
}

for (const format of ['xlsx', 'xls', 'xlsb', 'ods'] as const) {
  test(`${format} repeats a merged value in the rows that hold something`, async () => {
    const file = workbookFile([['HL_02', null, 1], [null, null, 2], [], [null, 'x']], { format, merges: ['A1:B3'] });
    assert.equal(await cellsOf(file), [['HL_02', 'HL_02', 1], ['HL_02', 'HL_02', 2], [], [null, 'x']]);
  });
}

for (const format of ['xlsx', 'xls', 'xlsb', 'ods'] as const) {
  test(`${format} starts from the top again after a read that stopped early, and beside another`, async () => {
    const rows = Array.from({ length: 2000 }, (_, index) => [`taxon ${index}`, index]);
    const book = await openWorkbook(workbookFile(rows, { format }));
    const read = async (most = Number.POSITIVE_INFINITY) => {
      const cells = [];
      for await (const batch of book.sheets[0].rows()) if (cells.push(...batch.map((row) => row.cells)) > most) break;
      return cells;
    };
    assert.ok((await read(1)).length < rows.length);
    assert.equal(await Promise.all([read(), read()]), [rows, rows]);
    await book.close();
  });
}

test('a row says which of its cells only repeat a merged value', async () => {
  const book = await openWorkbook(workbookFile([['a', 5], ['b'], ['c', 6]], { merges: ['B1:C2'] }));
  const repeated = [];
  for await (const rows of book.sheets[0].rows()) repeated.push(...rows.map((row) => row.repeated));
  assert.equal(repeated, [[2], [1, 2], undefined]);
});

function compoundFile(stream: string, content = Buffer.alloc(100, 1)): string {
  const container = XLSX.CFB.utils.cfb_new();
  XLSX.CFB.utils.cfb_add(container, stream, content);
  return fileOf(XLSX.CFB.write(container, { type: 'buffer' }));
}

const LOCKED_XLS = Buffer.from('09080400000605002f00020000000a000000', 'hex');
const LOCKED_ODS = { 'content.xml': 'x', 'META-INF/manifest.xml': '<m:manifest><m:encryption-data/></m:manifest>' };

const REFUSED = [
  ['a missing file', () => `${scratchFolder()}/gone.xlsx`, /no file at/],
  ['a folder', scratchFolder, /not a file/],
  ['no bytes', () => fileOf(''), /is empty/],
  ['blank lines', () => fileOf('\ufeff \r\n\r\n'), /is empty/],
  ['a PDF', () => fileOf('%PDF-1.7\n'), /is a PDF/],
  ['a PNG', () => fileOf(Buffer.from('89504e470d0a1a0a', 'hex')), /is an image/],
  ['gzip', () => fileOf(gzipSync('a,b')), /compressed archive/],
  ['HTML named .xls', () => fileOf('<html><table>', 'export.xls'), /web page/],
  ['JSON', () => fileOf('[{"taxon": 1}]'), /JSON/],
  ['other binary data', () => fileOf(Uint8Array.from({ length: 999 }, (_, at) => at * 7)), /unknown kind/],
  ['a plain zip', () => zipFile({ 'a.csv': 'a,b' }), /zip archive/],
  ['docx', () => zipFile({ 'word/document.xml': '<a/>' }), /Word document/],
  ['doc', () => compoundFile('WordDocument'), /Word document/],
  ['odt', () => zipFile({ 'content.xml': '<office:text/>' }), /OpenDocument text/],
  ['a locked xlsx', () => compoundFile('EncryptedPackage'), /password-protected/],
  ['a locked xls', () => compoundFile('Workbook', LOCKED_XLS), /password-protected/],
  ['a locked ods', () => zipFile(LOCKED_ODS), /password-protected/],
] as const;

for (const [what, make, cause] of REFUSED) {
  test(`${what} is refused by name of cause`, async () => assert.match(await refusalOf(await make()), cause));
}

test.run();
