import { buffer, text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeFilter } from '../../../src/plankton/exploring/record-query.js';
import { Samples } from '../../../src/plankton/model/samples.js';
import { exportRecords } from '../../../src/plankton/publishing/export-records.js';
import { withDatabase } from '../../support/database.js';
import { record, seedRecords } from '../../support/records.js';
import { rejection } from '../../support/rejection.js';

const exported = (db, request = {}) => exportRecords(db, { format: 'csv', shape: 'long', filters: [], ...request });
const csvRows = async ({ stream }) => parse(await text(stream), { bom: true, columns: true });
const several = Array.from({ length: 900 }, (_, value) => ({ value }));

test(
  'the long form has every field, then where the record came from',
  withDatabase(async (db) => {
    await seedRecords(db, [{ longitude: -63.5, comment: '=1+1' }, { taxon: 'Oithona' }]);
    const file = await exported(db, { filters: [decodeFilter('taxon:contains:calanus')] });
    const [row, ...others] = await csvRows(file);
    assert.equal([file.fileName, file.records, others], ['M1-records.csv', 1, []]);
    assert.equal(Object.keys(row), [...Object.keys(record()), 'file', 'sheet', 'row']);
    assert.equal([row.longitude, row.comment, row.file, row.row], ['-63.5', "'=1+1", 'seed.xlsx', '2']);
  }),
);

test(
  'a workbook has typed cells and no formulas',
  withDatabase(async (db) => {
    await seedRecords(db, [{ sample: '007', value: 2.5, comment: '=1+1' }]);
    const { stream } = await exported(db, { format: 'xlsx' });
    const [sheet] = (await new ExcelJS.Workbook().xlsx.load(await buffer(stream))).worksheets;
    const cell = (name) => sheet.getRow(2).getCell(sheet.getRow(1).values.indexOf(name));
    assert.equal(
      ['sample', 'date', 'value', 'comment', 'unit'].map((name) => cell(name).value),
      ['007', new Date('2024-04-03'), 2.5, '=1+1', null],
    );
    assert.is(cell('comment').numFmt, '@');
  }),
);

test(
  'the matrix adds up stages, but never unlike measures',
  withDatabase(async (db) => {
    await seedRecords(db, [
      { sample: 'S10', value: 3, stage: '29', split_fraction: 0.5 },
      { sample: 'S10', value: 1, stage: '30', date: '2024-04-04' },
      { sample: 'S10', value: 0.2, measure: 'wet_weight' },
      { sample: 'S2', value: 0, taxon: '=Oithona', modifier: 'sp.' },
      { sample: 'S2', value: 9, taxon: 'totwt', taxon_code: '1608', measure: 'wet_weight' },
    ]);
    const table = parse(await text((await exported(db, { shape: 'matrix' })).stream), { bom: true });
    assert.equal(
      table.map((row) => [row[1], row[3], ...row.slice(9)]),
      [
        [
          'sample',
          'date',
          "'=Oithona sp. (individuals)",
          'Calanus finmarchicus (individuals)',
          'Calanus finmarchicus (wet weight)',
          'totwt (whole-sample wet weight)',
        ],
        ['S2', '2024-04-03', '0', '', '', '9'],
        ['S10', '2024-04-03; 2024-04-04', '', '7', '0.2', ''],
      ],
    );
  }),
);

test(
  'an import that lands meanwhile changes nothing',
  withDatabase(async (db) => {
    await seedRecords(db, several);
    const file = await exported(db);
    await seedRecords(db, several.with(899, { value: 5000 }));
    const values = (rows) => rows.map(({ value }) => Number(value));
    assert.equal(values(await csvRows(file)), [...several.keys()]);
    assert.equal(values(await csvRows(await exported(db))).slice(-2), [898, 5000]);
  }),
);

test(
  'a correction meanwhile fails the export, and leaves a CSV that no parser takes',
  withDatabase(async (db) => {
    const { M1 } = await seedRecords(db, several);
    const csv = await exported(db);
    await new Samples(db, M1).correct({ sample: 'S1' }, { date: '2024-05-05' });
    let received = '';
    const reading = async () => {
      for await (const chunk of csv.stream) received += chunk;
    };
    assert.is((await rejection(reading())).kind, 'conflict');
    assert.throws(() => parse(received, { bom: true }), /Quote Not Closed/);
  }),
);

test.run();
