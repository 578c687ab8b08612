import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withDatabase } from '../../support/database.js';
import { everyRecord, importFile } from '../../support/imports.js';
import { fileOf } from '../../support/workbooks.js';

const load = (db, rows) =>
  importFile(db, fileOf(`Sample,Taxon,Value,Unit\n${rows}\n`, 'sheet.csv'), {
    options: { autoMap: true, mission: 'M1' },
  });
const stored = async (db) => (await everyRecord(db)).map(({ value, unit }) => `${value} ${unit}`);

test(
  'a sheet that gives a taxon in two units keeps both',
  withDatabase(async (db) => {
    await load(db, 'S1,Calanus,4,ind/m3\nS1,Calanus,400,ind/m2');
    assert.equal(await stored(db), ['4 ind/m3', '400 ind/m2']);
  }),
);

test(
  'a later sheet in another unit warns that it replaces the first',
  withDatabase(async (db) => {
    await load(db, 'S1,Calanus,4,ind/m3');
    const { issues } = await load(db, 'S1,Calanus,400,ind/m2');
    assert.match(issues.map(({ message }) => message).join(), 'Values in ind/m2 replace stored ones in ind/m3.');
    assert.equal(await stored(db), ['400 ind/m2']);
  }),
);

test.run();
