import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Preview } from '../../../src/plankton/reading/preview.js';
import { zooplanktonRows } from '../../support/azmp.js';
import { fields, issueLines, readSheet } from '../../support/readings.js';
import { csvFile, workbookFile } from '../../support/workbooks.js';

const dated = (...dates) => csvFile(zooplanktonRows(...dates.map((DATE) => ({ DATE }))));
const asked = ({ preview }) => preview.questions.map(({ option }) => option);

test('finds the sheet and header row, and says which other sheets go unread', async () => {
  const rows = zooplanktonRows({});
  const file = workbookFile({ Notes: [['Counted by', 'JB']], Counts: [['Spring cruise'], [], ...rows], Older: rows });
  const sheet = await readSheet(file);
  assert.equal([sheet.preview.sheet, sheet.preview.headerRow], ['Counts', 3]);
  assert.match(issueLines(sheet).join(), 'on "Older" too');
  assert.equal(Preview.parse(JSON.parse(JSON.stringify(sheet.preview))), sheet.preview);
  assert.is((await readSheet(file, { sheet: 3 })).preview.sheet, 'Older');
  assert.match(await readSheet(file, { sheet: 'Nope' }).catch(String), 'Its sheets are "Notes", "Counts", "Older"');
});

test('reads past blank columns, units, a repeated header, a total and a note, naming each row', async () => {
  const [header, first, second] = zooplanktonRows(
    {},
    { TAXA: ' Oithona\u00a0 similis ', STAGE: 'NA', DATA_VALUE: '40' },
  );
  const only = (cells) => header.map((name) => cells[name] ?? null);
  const rows = [
    header,
    only({ GEAR: 'µm', DEPTH: '(m)' }),
    first,
    [],
    header,
    second,
    only({ MISSION: 'Total', DATA_VALUE: 52 }),
    ['Checked twice'],
  ];
  const sheet = await readSheet(workbookFile(rows.map((row) => [null, ...row])));
  assert.equal(fields(sheet, 'taxon stage value'), ['Calanus finmarchicus|30|12', 'Oithona similis||40']);
  assert.equal(
    [sheet.rows, sheet.issues.map(({ severity, row }) => `${severity} ${row}`)],
    [2, ['warning 2', 'warning 5', 'warning 7', 'warning 8']],
  );
});

test('reads merged cells on each of their rows', async () => {
  const file = workbookFile(zooplanktonRows({}, { STN: null, SAMPLEID: null }), { merges: ['C2:C3', 'G2:G3'] });
  assert.equal(fields(await readSheet(file), 'station sample'), ['HL_02|700101', 'HL_02|700101']);
});

test('does not count a merged value once for each cell that it covers', async () => {
  const rows = zooplanktonRows({}, { TAXA: 'Oithona', DATA_VALUE: null });
  for (const format of ['xlsx', 'xls', 'xlsb', 'ods']) {
    const sheet = await readSheet(workbookFile(rows, { format, merges: ['Q2:Q3'] }));
    assert.equal(fields(sheet, 'value'), ['12'], format);
    assert.match(issueLines(sheet)[0], 'error 3 DATA_VALUE: The cell is merged with another');
  }
  const wide = [
    ['Station', 'Calanus', 'Oithona'],
    ['A', 5, null],
    ['B', 0, null],
  ];
  const sheet = await readSheet(workbookFile(wide, { merges: ['B2:C2', 'B3:C3'] }), { autoMap: true, mission: 'M1' });
  assert.equal(fields(sheet, 'sample value'), ['B|0', 'B|0']);
  assert.match(issueLines(sheet).join(), 'error 2 Oithona: The cell is merged with another');
});

test('passes over a total whose other cells were filled down, but not a whole-sample weight', async () => {
  const weight = { TAXA: 'Total', NCODE: 1608, DATA_VALUE: 2.5, WHAT_WAS_IT: 2 };
  const sheet = await readSheet(csvFile(zooplanktonRows({}, { TAXA: 'Sub-total' }, weight, { TAXA: 'TOTAL' })));
  assert.equal(fields(sheet, 'row value'), ['2|12', '4|2.5']);
  assert.equal(issueLines(sheet), [
    'warning 3: "Sub-total" looks like a total, so the row was not read.',
    'warning 5: "TOTAL" looks like a total, so the row was not read.',
  ]);
});

test('reads full-width digits in numbers, dates and IDs, and leaves them in text', async () => {
  const typed = { DATE: '２０２４／０４／０３', SAMPLEID: '７００１', DATA_VALUE: '１２．５', TAXA: '種１' };
  const sheet = await readSheet(csvFile(zooplanktonRows(typed)));
  assert.equal(fields(sheet, 'date sample value taxon'), ['2024-04-03|7001|12.5|種１']);
});

test('warns of data that lies outside the table', async () => {
  const [header, row] = zooplanktonRows({});
  assert.match(issueLines(await readSheet(csvFile([row, header, row])))[0], /^warning 1: .*above the header/);
  const late = await readSheet(csvFile([header, ...Array(1100).fill(row), [...row, 7]]));
  assert.equal(issueLines(late), ['warning 1102: Cells with no header above them were not read.']);
});

test('takes the date order from the whole column', async () => {
  const sheet = await readSheet(dated(...Array(3000).fill('03/04/2024'), '04/23/2024'));
  assert.equal([sheet.preview.records[0].date, sheet.records[0].date, sheet.issues], ['2024-03-04', '2024-03-04', []]);
});

test('asks for the date order when no date settles it', async () => {
  const file = dated('03/04/2024', '05/04/2024');
  assert.equal(asked(await readSheet(file)), ['dateOrder']);
  assert.equal(fields(await readSheet(file, { dateOrder: 'dmy' }), 'date'), ['2024-04-03', '2024-04-05']);
  assert.equal(asked(await readSheet(dated('03/04/2024', '23/04/2024', '04/23/2024'))), ['dateOrder']);
});

test('warns when a spreadsheet has converted only the dates that it could swap', async () => {
  const sheet = await readSheet(
    workbookFile(zooplanktonRows({ DATE: { date: '2024-03-04' } }, { DATE: '23/04/2024' })),
  );
  assert.match(issueLines(sheet)[0], /^warning 2 DATE: .*swapped/);
});

test('takes the decimal mark from the other numbers, or asks', async () => {
  const saved = (change) => csvFile(zooplanktonRows({ DATA_VALUE: '1.250', ...change }), { separator: ';' });
  assert.equal(fields(await readSheet(saved({ ALIQUOT: '0,1', SPLIT_FRACTION: '0,025' })), 'value'), ['1250']);
  assert.equal(fields(await readSheet(saved({})), 'value'), ['1.25']);
  const open = saved({ SPLIT: 0, ALIQUOT: 1, SPLIT_FRACTION: 1 });
  assert.equal(asked(await readSheet(open)), ['decimalMark']);
  assert.equal(fields(await readSheet(open, { decimalMark: ',' }), 'value'), ['1250']);
});

test.run();
