import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { exportRecords } from '../../../src/plankton/publishing/export-records.js';
import { planReading } from '../../../src/plankton/reading/reading.js';
import { openWorkbook } from '../../../src/sheets/open.js';
import { withDatabase } from '../../support/database.js';
import { record, seedRecords } from '../../support/records.js';

const awkward = [
  '=1+1',
  "'=1+1",
  "''@a",
  '-4',
  '+',
  "'quoted",
  'NA',
  '007',
  '1-1',
  '_x0041_',
  'a\nb',
  'a  b',
  'a;b;c',
  `<b>"R&amp;D"</b> 'é' \\ 🦐`,
];
const random = fc.sample(fc.string({ unit: fc.constantFrom(...`a1=+-@'", \t\n_é`), minLength: 1 }), {
  seed: 1,
  numRuns: 100,
});
const numbers = [null, 0, 0.1 + 0.2, 1e-9, 1e21, 1.234];

// No stored text starts or ends with a space, since every cell is trimmed as it is read.
const records = [...awkward, ...random.map((text) => `${text}z`.trim())].map((text, index) =>
  record({
    mission: index % 2 ? '=M' : 'M1',
    sample: `00${index}`,
    date: [null, '2024-04-03', '1899-12-31'][index % 3],
    taxon: text,
    comment: text,
    tow: text,
    value: numbers[index % numbers.length],
    split_fraction: 1 / 3,
    longitude: -63.317,
  }),
);

for (const format of ['csv', 'xlsx']) {
  test(
    `a long ${format} export reads back as the same records`,
    withDatabase(async (db, { data }) => {
      await seedRecords(db, records);
      const { stream, fileName } = await exportRecords(db, { format, shape: 'long', filters: [] });
      await writeFile(path.join(data, fileName), stream);
      const workbook = await openWorkbook(path.join(data, fileName));
      const read = [];
      for await (const batch of (await planReading(workbook)).batches()) read.push(...batch.records);
      await workbook.close();
      assert.equal(
        read.map(({ row: _, time: _time, sample_kind: _kind, ...fields }) => fields),
        records,
      );
    }),
  );
}

test.run();
