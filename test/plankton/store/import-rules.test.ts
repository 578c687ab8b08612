import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ImportIssues } from '../../../src/plankton/model/import-issues.js';
import { Missions } from '../../../src/plankton/model/missions.js';
import { withDatabase } from '../../support/database.js';
import { counts, everyRecord, importFile, importRows, manyRows, tallyOf } from '../../support/imports.js';
import { fileOf } from '../../support/workbooks.js';

const rule = (name, body) => test(name, withDatabase(body));
const rows = (text) => text.split(', ').map((row) => row.split(' '));

rule('a later sheet adds, updates and withdraws, as its check said it would', async (db) => {
  await importRows(db, rows('Calanus 5, Oithona 7, Temroa 2'));
  const corrected = rows('Calanus 5, Oithona 8, Temora 2');
  const check = await importRows(db, corrected, { dryRun: true });
  assert.is(check.status, 'checked');
  assert.equal(await counts(db), ['Calanus 5', 'Oithona 7', 'Temroa 2']);
  assert.equal(
    check.changes.map(({ kind, row, taxon, before, after, fields }) => [kind, row, taxon, before, after, fields]),
    [
      ['updated', 3, 'Oithona', 7, 8, [{ field: 'value', before: 7, after: 8 }]],
      ['withdrawn', null, 'Temroa', 2, null, []],
      ['added', 4, 'Temora', null, 2, []],
    ],
  );
  const report = await importRows(db, corrected);
  assert.equal(tallyOf(report), { added: 1, updated: 1, unchanged: 1, withdrawn: 1 });
  assert.equal({ ...report, id: check.id, status: 'checked' }, check);
  assert.equal(await counts(db), ['Calanus 5', 'Oithona 8', 'Temora 2']);
});

rule('a sheet speaks only for the missions, samples, size fractions and measures that it holds', async (db) => {
  const others = [{ MISSION: 'M2' }, { SAMPLEID: 'S' }, { SAMPLEID: 'S11' }, { PROC_CODE: 21 }, { WHAT_WAS_IT: 2 }];
  await importRows(db, [['Calanus', 1], ...others.map((cells) => ['Calanus', 2, cells])]);
  assert.equal(tallyOf(await importRows(db, rows('Oithona 3'))), { added: 1, updated: 0, unchanged: 0, withdrawn: 1 });
  assert.equal(await counts(db), [...others.map(() => 'Calanus 2'), 'Oithona 3']);
});

rule('keepExisting withdraws nothing', async (db) => {
  await importRows(db, rows('Calanus 5, Oithona 7'));
  assert.is((await importRows(db, rows('Calanus 6'), { keepExisting: true })).withdrawn, 0);
  assert.equal(await counts(db), ['Calanus 6', 'Oithona 7']);
});

rule('an error stops the import, unless the valid rows are chosen, which withdraws nothing', async (db) => {
  await importRows(db, rows('Calanus 5, Oithona 7'));
  const faulty = rows('Calanus 6, Oithona lots');
  const refused = await importRows(db, faulty);
  assert.equal([refused.status, refused.canSkipInvalid, refused.errors], ['refused', true, 1]);
  assert.equal([refused.issues[0].row, refused.issues[0].column], [3, 'DATA_VALUE']);
  assert.equal(await counts(db), ['Calanus 5', 'Oithona 7']);
  const report = await importRows(db, faulty, { skipInvalid: true });
  assert.equal(tallyOf(report), tallyOf(refused));
  assert.match(report.issues[1].message, '1 earlier record stays');
  assert.equal(await counts(db), ['Calanus 6', 'Oithona 7']);
});

rule('twins are both kept, with a warning, and match in order later', async (db) => {
  const { issues } = await importRows(db, rows('Calanus 1, Oithona 9, Calanus 2, Calanus 3'));
  assert.equal(
    issues.map(({ severity, row, column, message }) => [severity, row, column, message.slice(0, 12)]),
    [
      ['warning', 4, 'TAXA', 'Rows 2 and 4'],
      ['warning', 5, 'TAXA', 'Rows 2 and 5'],
    ],
  );
  await importRows(db, rows('Calanus 4, Calanus 2, Calanus 3, Oithona 9'));
  const report = await importRows(db, rows('Calanus 4, Calanus 2, Oithona 9'));
  assert.equal(tallyOf(report), { added: 0, updated: 0, unchanged: 3, withdrawn: 1 });
  assert.equal(await counts(db), ['Calanus 2', 'Calanus 4', 'Oithona 9']);
});

rule('a skipped row does not let its twin overwrite its count', async (db) => {
  await importRows(db, rows('Calanus 1, Calanus 20'));
  const { issues } = await importRows(db, rows('Calanus one, Calanus 20, Oithona 3'), { skipInvalid: true });
  assert.ok(issues.some(({ row, message }) => row === 3 && message.includes('cannot be matched in order')));
  assert.equal(await counts(db), ['Calanus 1', 'Calanus 20', 'Oithona 3']);
});

rule('rows that disagree on date and station keep what they say, with one warning a sample', async (db) => {
  const { issues } = await importRows(db, [
    ['Calanus', 1],
    ['Calanus', 1, { SAMPLEID: 'S2', STN: 'BBL_01' }],
    ['Oithona', 1, { DATE: '2024-04-04' }],
    ['Temora', 1, { DATE: '2024-04-05', STN: 'HL_03' }],
  ]);
  assert.equal([issues.length, issues[0].row, issues[0].column], [1, 4, 'DATE']);
  assert.match(issues[0].message, /"S1".*2024-04-03 on row 2, 2024-04-04 on row 4.*HL_03 on row 5/);
  assert.equal(
    (await everyRecord(db)).map(({ date }) => date.slice(8)),
    ['03', '03', '04', '05'],
  );
});

rule('a mission whose name differs only in case or punctuation is offered', async (db) => {
  await importRows(db, [['Calanus', 1, { MISSION: 'HUD-2021_185' }]]);
  const check = await importRows(db, [['Calanus', 1, { MISSION: 'hud2021185' }]], { dryRun: true });
  assert.equal(check.missions, [{ name: 'hud2021185', id: null, similar: 'HUD-2021_185' }]);
  assert.match(check.issues[0].message, 'HUD-2021_185');
  assert.is((await new Missions(db).list()).length, 1);
});

rule('a file that cannot be read is refused with its cause, even with skipInvalid', async (db) => {
  const report = await importFile(db, fileOf(''), { skipInvalid: true });
  assert.equal([report.status, report.canSkipInvalid, report.layout], ['refused', false, null]);
  assert.match(report.issues[0].message, 'empty');
});

rule('a sheet that is refused partway imports none of its rows', async (db) => {
  const missions = manyRows(1, 2100).map(([taxon]) => [taxon, 1, { MISSION: taxon }]);
  const report = await importRows(db, missions, { skipInvalid: true });
  assert.equal([report.status, report.added, await counts(db)], ['refused', 0, []]);
  assert.match(report.issues[0].message, 'more than 2000 missions');
});

rule('a mission name that no index could hold is refused', async (db) => {
  const { issues } = await importRows(db, [['Calanus', 1, { MISSION: 'M'.repeat(5000) }]]);
  assert.match(issues[0].message, 'over 200 characters');
});

rule('every issue is kept, errors first', async (db) => {
  const report = await importRows(db, [['Calanus', 1], ['Calanus', 1], ...manyRows('lots', 1500)]);
  assert.equal([report.errors, report.warnings, report.issues.length], [1500, 1, 100]);
  const listed = [];
  for await (const issues of new ImportIssues(db).pages(report.id, 1)) listed.push(...issues.map(({ row }) => row));
  assert.equal(listed, [...manyRows(1, 1500).map((_, index) => index + 4), 3]);
});

rule('a re-import of many samples matches across batches', async (db) => {
  const sheet = (odd) => manyRows(1).map(([taxon], index) => [taxon, index % 2 ? odd : 0.1, { SAMPLEID: index % 700 }]);
  await importRows(db, sheet(1));
  const report = await importRows(db, sheet(2).slice(100).reverse());
  assert.equal(tallyOf(report), { added: 0, updated: 1200, unchanged: 1200, withdrawn: 100 });
  assert.is((await counts(db)).length, 2400);
});

test.run();
