import { buffer } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { writeCsv } from '../../../src/plankton/publishing/csv.js';
import { longTable } from '../../../src/plankton/publishing/long-table.js';
import { writeXlsx } from '../../../src/plankton/publishing/xlsx.js';
import { blankRecord } from '../../../src/plankton/reading/table/plan.js';
import { readSheet } from '../../support/readings.js';
import { fileOf } from '../../support/workbooks.js';

const records = [
  {
    value: 1.234,
    date: '2024-04-03',
    tow: '1-1',
    event: '007',
    latitude: 44.26,
    longitude: -63.31,
    split_fraction: 1 / 3,
  },
  { measure: 'wet_weight', comment: 'too much jelly' },
  { value: 0, taxon: '=SUM(A1)', comment: "'=quoted", station: '-', stage: 'NA', modifier: '#N/A', sample: '1.0' },
  { value: 1e-9, taxon: 'Total', mission: '@sea', comment: 'two\nlines, "quoted"  é 🦐', depth: '-5' },
].map((record, at) => ({ ...blankRecord(at + 2), mission: 'M', sample: 'S', taxon: 'Oithona', ...record }));

for (const [format, write] of Object.entries({ csv: writeCsv, xlsx: writeXlsx })) {
  test(`a long ${format} export gives the records that it was made from`, async () => {
    const snapshot = {
      count: records.length,
      records: () => records.map((record) => ({ ...record, file: 'a.xlsx', sheet: 'data' })),
    };
    const sheet = await readSheet(fileOf(await buffer(write(longTable(snapshot)))));
    assert.equal([sheet.issues, sheet.preview.mapping], [[], null]);
    assert.equal(sheet.records, records);
  });
}

test.run();
