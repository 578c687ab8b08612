import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import * as XLSX from '@e965/xlsx';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { UNCALCULATED } from '../../../src/sheets/cells/errors.js';
import { openWorkbook } from '../../../src/sheets/open.js';
import { cellsOf, refusalOf } from '../../support/sheet-cells.js';
import { fileOf, workbookFile } from '../../support/workbooks.js';

const shorts = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
const hex = (text: string) => Buffer.from(text, 'hex');
const double = (value: number) => Buffer.from(Float64Array.of(value).buffer);
const record = (type: number, ...parts: Buffer[]) =>
  Buffer.concat([shorts(type, Buffer.concat(parts).length), ...parts]);
const [END, WINDOW, CALCULATED] = [record(0x0a), record(0x23e, Buffer.alloc(18)), record(0x1c1, Buffer.alloc(8))];
const start = (kind: number) => record(0x809, shorts(0x600, kind), Buffer.alloc(12));
const style = (format: number) => record(0xe0, shorts(0, format), Buffer.alloc(16));
const number = (row, column, value, style = 0) => record(0x203, shorts(row, column, style), double(value));
const formula = (column, result, tokens = '1e0100') =>
  record(6, shorts(0, column, 0), result, Buffer.alloc(6), shorts(tokens.length / 2), hex(tokens));
const BLANK = hex('030000000000ffff');

/** An Excel 97 workbook of one sheet, spelled out record by record. */
function xlsFile(sheet: Buffer[], { globals = [], gap = 0, ending = [WINDOW, END] } = {}) {
  const head = (at) =>
    Buffer.concat([start(5), ...globals, record(0x85, shorts(at, 0, 0), hex('010061')), END, Buffer.alloc(gap)]);
  return fileOf(Buffer.concat([head(head(0).length), start(0x10), ...sheet, ...ending]));
}

test('short numbers are read in each of their four forms, and rows in any order', async () => {
  const run = record(
    0xbd,
    shorts(0, 1),
    hex('00000000f83f' + '00000100f83f' + '0000f6ffffff' + '0000e7c00000'),
    shorts(4),
  );
  assert.equal(await cellsOf(xlsFile([number(1, 0, 9), run])), [[null, 1.5, 0.015, -3, 123.45], [9]]);
});

test('a file just under the limit, with as many cells as it can hold, is read in a twentieth of a job’s memory', async () => {
  const cells = hex('00001e000000'.repeat(50));
  const file = xlsFile([
    Buffer.concat(Array.from({ length: 65_536 }, (_, row) => record(0xbd, shorts(row, 0), cells, shorts(49)))),
  ]);
  const count = `(async ({ workerData: [reader, file], parentPort }) => {
    const [sheet] = (await (await import(reader)).openWorkbook(file)).sheets;
    let sum = 0;
    for await (const rows of sheet.rows()) for (const { cells } of rows) for (const cell of cells) sum += cell;
    parentPort.postMessage(sum);
  })(require('node:worker_threads'))`;
  const workerData = [new URL('../../../src/sheets/open.js', import.meta.url).href, file];
  const thread = new Worker(count, { eval: true, workerData, resourceLimits: { maxOldGenerationSizeMb: 64 } });
  assert.equal(await once(thread, 'message'), [65_536 * 50 * 7]);
});

test('the East Asian built-in formats are dates', async () => {
  const ids = [27, 31, 36, 55, 57, 58];
  const cells = ids.map((_, at) => number(0, at, 44_456, at));
  assert.equal(await cellsOf(xlsFile(cells, { globals: ids.map(style) })), [ids.map(() => ({ date: '2021-09-17' }))]);
});

test('a formula that was never worked out is neither blank nor zero', async () => {
  const formulas = [formula(0, BLANK), formula(1, double(0)), formula(2, BLANK, '170000')];
  assert.equal(await cellsOf(xlsFile(formulas)), [Array(3).fill(UNCALCULATED)]);
  assert.equal(await cellsOf(xlsFile([...formulas, formula(3, double(2))])), [[UNCALCULATED, 0, null, 2]]);
  assert.equal(await cellsOf(xlsFile(formulas, { globals: [CALCULATED] })), [[null, 0]]);
});

test('a formula gives its saved text, truth or error', async () => {
  const text = [formula(0, hex('000000000000ffff')), record(0x207, hex('0200006f6b'))];
  const others = [formula(1, hex('010001000000ffff')), formula(2, hex('020007000000ffff'))];
  assert.equal(await cellsOf(xlsFile([...text, ...others])), [['ok', true, { error: '#DIV/0!' }]]);
});

test('a hidden row is known, and the cells of a chart on the sheet are not its own', async () => {
  const hidden = record(0x208, shorts(1, 0, 1, 255, 0, 0, 0x120, 15));
  const file = xlsFile([hidden, number(0, 0, 1), number(1, 0, 2), start(0x20), number(0, 0, 99), END]);
  assert.equal(await cellsOf(file), [[1], [2]]);
  assert.equal((await (await openWorkbook(file)).sheets[0].hiddenParts()).rows, [2]);
});

test('zeros after the last record are padding, but zeros in place of cells are damage', async () => {
  const [cell, zeros] = [number(0, 0, 1), Buffer.alloc(301)];
  for (const ending of [[WINDOW, END, zeros], [WINDOW, zeros, END], [WINDOW, zeros], [WINDOW]]) {
    assert.equal(await cellsOf(xlsFile([cell], { ending, gap: 7 })), [[1]]);
  }
  assert.equal(await cellsOf(xlsFile([cell, record(0), number(0, 1, 2)])), [[1, 2]]);
  for (const ending of [[zeros], [zeros, WINDOW, END], [WINDOW, zeros, cell, END], []]) {
    assert.match(await refusalOf(xlsFile([cell], { ending })), /damaged/);
  }
});

test('shared text runs on across records, and may change its width there', async () => {
  const strings = [record(0xfc, Buffer.alloc(8), hex('0300006162')), record(0x3c, hex('01486a' + '01000063'))];
  const cells = [0, 1].map((at) => record(0xfd, shorts(0, at, 0, at, 0)));
  assert.equal(await cellsOf(xlsFile(cells, { globals: strings })), [['ab橈', 'c']]);
  const rows = Array.from({ length: 300 }, (_, index) => [`${index}${'é橈'.repeat(40)}`]);
  assert.equal(await cellsOf(workbookFile(rows, { format: 'xls' })), rows);
});

test('an Excel 95 file gets a quarter of the limit', async () => {
  const bytes = XLSX.write(XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([[1]])), { type: 'buffer', bookType: 'biff5' });
  assert.equal(await cellsOf(fileOf(bytes), { wholeFileBytes: bytes.length * 4 }), [[1]]);
  assert.match(await refusalOf(fileOf(bytes), { wholeFileBytes: bytes.length * 4 - 1 }), /Excel 95.*whole-file-mb/);
});

test.run();
