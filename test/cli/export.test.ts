import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openDatabase } from '../../src/db/open.js';
import { ringnet } from '../support/cli.js';
import { readArchive } from '../support/darwin-core.js';
import { seedRecords } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';

const data = scratchFolder();
const exported = (...args) => ringnet(['export', '--data', data, ...args], { env: { TZ: 'Pacific/Honolulu' } });
const rows = (csv) => parse(csv, { bom: true, columns: true });

test.before(async () => {
  const db = await openDatabase({ data });
  await seedRecords(db, [
    { value: 3, split_fraction: 0.5, latitude: 44.27, longitude: -63.32 },
    { value: 4, taxon: 'Oithona', latitude: 44.27, longitude: -63.32 },
    { value: 5, mission: 'M2', station: 'BBL_01' },
  ]);
  await db.destroy();
});

test('prints every record as CSV, with the same date in any time zone', async () => {
  const { stdout, stderr, code } = await exported();
  assert.equal([code, stderr], [0, '']);
  assert.equal(
    rows(stdout).map(({ mission, date, value }) => `${mission} ${date} ${value}`),
    ['M1 2024-04-03 3', 'M1 2024-04-03 4', 'M2 2024-04-03 5'],
  );
});

test('applies every --filter', async () => {
  const { stdout } = await exported('--filter', 'taxon:contains:calanus', '--filter=station:is:hl_02');
  assert.equal(
    rows(stdout).map(({ value }) => value),
    ['3'],
  );
});

test("writes a mission's matrix in the format that --out ends with", async () => {
  const out = path.join(scratchFolder(), 'matrix.xlsx');
  const { stdout, stderr } = await exported('--mission', 'm1', '--matrix', '--out', out);
  assert.equal([stdout, stderr], ['', `Wrote 2 records to ${out}\n`]);
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(readFileSync(out))).worksheets;
  assert.equal([sheet.rowCount, ...sheet.getRow(2).values.slice(-2)], [2, 6, 4]);
  assert.equal(readdirSync(path.dirname(out)), ['matrix.xlsx']);
});

test('writes an archive once it has a description', async () => {
  const [out, description] = ['archive.zip', 'dataset.json'].map((name) => path.join(scratchFolder(), name));
  const refused = await exported('--mission', 'M1', '--out', out);
  assert.equal([refused.code, readdirSync(path.dirname(out))], [1, []]);
  assert.match(refused.stderr, '--description');

  const contact = { contactName: 'Lab', contactEmail: 'lab@example.org' };
  writeFileSync(description, JSON.stringify({ title: 'Spring', abstract: 'Tows.', citation: 'Lab 2024', ...contact }));
  await exported('--mission', 'M1', '--format', 'dwca', '--out', out, '--description', description);
  assert.is((await readArchive(readFileSync(out))).Occurrence.length, 2);
});

test('names the missions when given an unknown one', async () => {
  const { stdout, stderr, code } = await exported('--mission', 'M3');
  assert.equal([code, stdout, stderr], [1, '', 'There is no mission "M3". The missions are M1, M2.\n']);
});

test('takes a bad filter for wrong usage', async () => {
  const { stderr, code } = await exported('--filter', 'value:at-least:many');
  assert.is(code, 2);
  assert.match(stderr, 'Please enter a number');
});

test('says why a file cannot be written', async () => {
  const { stderr, code } = await exported('--out', path.join(scratchFolder(), 'missing', 'records.csv'));
  assert.is(code, 1);
  assert.match(stderr, /records\.csv was not written, because its folder does not exist\.\n$/);
});

test.run();
