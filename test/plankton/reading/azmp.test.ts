import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { zooplanktonRows } from '../../support/azmp.js';
import { fields, issueLines, readSheet } from '../../support/readings.js';
import { workbookFile } from '../../support/workbooks.js';

const read = (...changes) => readSheet(workbookFile(zooplanktonRows(...changes)));
const places = ({ issues }) => issues.map(({ severity, row, column }) => `${severity} ${row} ${column}`);
const whole = { SPLIT: 0, ALIQUOT: 1, SPLIT_FRACTION: 1, WHAT_WAS_IT: 2, PROC_CODE: 22 };

test('reads a zooplankton row, and lists unknown columns', async () => {
  const sheet = await read({ STAGE: 90000030, Comments: 'broken', JAR: 4 });
  assert.equal([sheet.preview.layout, sheet.preview.unknownColumns, sheet.issues], ['azmp-zooplankton', ['JAR'], []]);
  assert.equal(fields(sheet, 'row mission sample station date tow gear event depth'), [
    '2|M24|700101|HL_02|2024-04-03|1-1|202|2|140',
  ]);
  assert.equal(fields(sheet, 'taxon taxon_code stage sex size_fraction split_fraction measure value unit comment'), [
    'Calanus finmarchicus|58|30|2|20|0.025|count|12||broken',
  ]);
});

test('reads BIONESS depths as a range', async () => {
  const sheet = await read({ DEPTH: undefined, START_DEPTH: 100, END_DEPTH: 50, DATA_QC_CODE: 1 });
  assert.equal([sheet.preview.layout, fields(sheet, 'depth qc_code')], ['azmp-bioness', ['100-50|1']]);
});

test('reads phytoplankton as cells per litre', async () => {
  const header = 'MISSION_ID EVENT_ID STATION_NAME DATE ID APHIA_ID TAXONOMIC_NAME MODIFIER CELLS_LITRE'.split(' ');
  const row = ['M21', '007', 'HL_02', { date: '2021-09-16' }, 488275, 148912, 'Thalassiosira', 'spp.'];
  const sheet = await readSheet(workbookFile([header, [...row, 200], [...row, -1]]));
  assert.equal(fields(sheet, 'sample event aphia_id modifier measure value unit'), [
    '488275|007|148912|spp.|concentration|200|cells/L',
  ]);
  assert.equal(places(sheet), ['error 3 CELLS_LITRE']);
});

test('applies the split fraction that the PROC_CODE stands for', async () => {
  const sheet = await read(...[20, 21, 22, 23, 50, 99].map((PROC_CODE) => ({ PROC_CODE })));
  assert.equal(fields(sheet, 'split_fraction'), ['0.025', '1', '1', '1', '0.5', '0.025']);
});

test('warns of a split fraction that is not ALIQUOT / 2^SPLIT', async () => {
  const sheet = await read({ SPLIT_FRACTION: 0.05 }, { SPLIT_FRACTION: '1/40' }, { SPLIT_FRACTION: null });
  assert.equal(places(sheet), ['warning 2 SPLIT_FRACTION']);
  assert.equal(fields(sheet, 'split_fraction'), ['0.05', '0.025', '0.025']);
});

test('takes a weight of -1 to -4 as a reason, and no other negative value', async () => {
  const sheet = await read(...[-1, -4, -5, -1.5].map((DATA_VALUE) => ({ ...whole, DATA_VALUE })), { DATA_VALUE: -1 });
  assert.equal(fields(sheet, 'value comment'), ['|too much phytoplankton', '|too much jelly']);
  assert.equal(places(sheet), ['error 4 DATA_VALUE', 'error 5 DATA_VALUE', 'error 6 DATA_VALUE']);
});

test('reports every problem in one pass, and keeps the valid rows', async () => {
  const sheet = await read(
    { DATE: 'soon', TAXA: null, DATA_VALUE: 'lots' },
    {},
    { PROC_CODE: 7, WHAT_WAS_IT: 9 },
    { DATA_VALUE: { error: '#DIV/0!' } },
  );
  assert.equal(places(sheet), [
    'error 2 DATE',
    'error 2 TAXA',
    'error 2 DATA_VALUE',
    'error 4 PROC_CODE',
    'error 4 WHAT_WAS_IT',
    'error 5 DATA_VALUE',
  ]);
  assert.equal([sheet.rows, fields(sheet, 'row')], [4, ['3']]);
});

test('names the missing columns, however many', async () => {
  assert.match(issueLines(await read({ NCODE: undefined, SEX: undefined }))[0], 'the NCODE, SEX columns are missing');
  const bare = await readSheet(
    workbookFile([
      ['TAXA', 'DATA_VALUE', 'What was it?'],
      ['Oithona', 3, 1],
    ]),
    { autoMap: true },
  );
  assert.match(issueLines(bare)[0], /^error 1: .*SAMPLEID.* missing/);
});

test('asks for the mission when the sheet names none', async () => {
  const file = workbookFile(zooplanktonRows({ MISSION: undefined }));
  assert.is((await readSheet(file)).preview.questions[0].option, 'mission');
  assert.equal(fields(await readSheet(file, { mission: 'Spring' }), 'mission'), ['Spring']);
});

test('says so when a spreadsheet has turned a tow into a date', async () => {
  const sheet = await read({ 'TOW#': { date: '2024-08-01' } });
  assert.equal([fields(sheet, 'tow'), places(sheet)], [['8-1'], ['warning 2 TOW#']]);
});

test.run();
