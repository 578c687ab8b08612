import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sweepImports } from '../../../src/plankton/model/sweep.js';
import { TaxonList } from '../../../src/plankton/model/taxon-list.js';
import { loadTaxonList } from '../../../src/plankton/reading/lists/taxon-sheet.js';
import { withDatabase } from '../../support/database.js';
import { everyRecord, importRows } from '../../support/imports.js';
import { seedRecords } from '../../support/records.js';
import { rejection } from '../../support/rejection.js';
import { csvFile } from '../../support/workbooks.js';

const rule = (name, body) => test(name, withDatabase(body));
const load = (db, ...rows) =>
  loadTaxonList(db, { path: csvFile([['Name', 'Code', 'AphiaID'], ...rows]), name: 'taxa.csv' });
const aphiaIds = async (db) => (await everyRecord(db)).map(({ aphia_id }) => aphia_id);

rule('the list supplies AphiaIDs by name, or by a code that has just one', async (db) => {
  await seedRecords(db, [
    { taxon: 'CALANUS' },
    { taxon: 'Calanus', aphia_id: 7 },
    { taxon: 'Calnus', taxon_code: '58' },
    { taxon: 'Copepod', taxon_code: '60' },
  ]);
  await load(
    db,
    ['Calanus', 58, 'urn:lsid:marinespecies.org:taxname:104152'],
    ['Oithona', 60, 106485],
    ['Temora', 60, 104241],
  );
  assert.equal(await aphiaIds(db), [104152, 7, 104152, null]);
  await new TaxonList(db).remove();
  assert.equal(await aphiaIds(db), [null, 7, null, null]);
});

rule('an unknown name gets one warning, with the nearest match', async (db) => {
  await load(db, ['Clausocalanus'], ['Calanus']);
  const { issues } = await importRows(db, [
    ['calanus', 1],
    ['Clausoclanus', 1],
    ['Clausoclanus', 1, { STAGE: 25 }],
    ['Sagitta', 1],
    ['totwt', 1, { NCODE: 1608, PROC_CODE: 50, WHAT_WAS_IT: 2 }],
  ]);
  assert.equal(
    issues.map(({ row, column, message }) => [row, column, message]),
    [
      [3, 'TAXA', `"Clausoclanus" is not in the lab's taxon list. The nearest name there is "Clausocalanus".`],
      [5, 'TAXA', `"Sagitta" is not in the lab's taxon list.`],
    ],
  );
});

rule('a new list replaces the old, unless it is faulty', async (db) => {
  const list = new TaxonList(db);
  await load(db, ['Calanus', 58, 104152]);
  const { errors, issues } = await load(db, ['Oithona', 60, 1], ['oithona', 60, 2], ['', 61, 3]);
  assert.equal([errors, issues.map(({ row }) => row)], [2, [3, 4]]);
  assert.match((await rejection(load(db))).message, 'no names');
  assert.equal(await list.names(), ['Calanus']);
  await load(db, ['Oithona', 60, 1], ['Temora']);
  await sweepImports(db);
  const { file, taxa, withAphiaId } = await list.summary();
  assert.equal([file, taxa, withAphiaId], ['taxa.csv', 2, 1]);
  assert.is((await db.selectFrom('listed_taxa').selectAll().execute()).length, 2);
});

test.run();
