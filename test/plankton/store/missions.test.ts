import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Missions } from '../../../src/plankton/model/missions.js';
import { RecordHistory } from '../../../src/plankton/model/record-history.js';
import { Samples } from '../../../src/plankton/model/samples.js';
import { sweepImports } from '../../../src/plankton/model/sweep.js';
import { withDatabase } from '../../support/database.js';
import { counts, everyRecord, importFile, importRows, missionOf, zooplanktonFile } from '../../support/imports.js';
import { rejection } from '../../support/rejection.js';

const rule = (name, body) => test(name, withDatabase(body));
const twoMissions = [
  ['Calanus', 1],
  ['Oithona', 2],
  ['Temora', 3, { MISSION: 'M2' }],
];

rule('a mission is renamed with its records, to a name that is free', async (db) => {
  await importRows(db, twoMissions);
  const missions = new Missions(db);
  assert.is((await rejection((await missions.get(1)).rename('M2'))).kind, 'invalid');
  assert.match((await rejection((await missions.get(1)).rename(' '))).message, 'name');
  await (await missions.get(1)).rename(' Spring  2024 ');
  assert.equal(
    (await missions.list()).map(({ name, records }) => [name, records]),
    [
      ['Spring 2024', 2],
      ['M2', 1],
    ],
  );
  assert.is((await importRows(db, [['Calanus', 1, { MISSION: 'Spring 2024' }]])).unchanged, 1);
});

rule('a deleted mission is gone at once, frees its name, and is purged later', async (db) => {
  await importRows(db, twoMissions);
  await (await missionOf(db)).delete();
  assert.equal(await counts(db), ['Temora 3']);
  assert.is((await rejection(new Missions(db).get(1))).kind, 'missing');
  assert.is((await importRows(db, [['Calanus', 1]])).added, 1);
  await sweepImports(db);
  assert.equal(await counts(db), ['Calanus 1', 'Temora 3']);
  for (const table of ['records', 'missions']) assert.is((await db.selectFrom(table).select('id').execute()).length, 2);
});

rule('only the latest import can be undone, and only once', async (db) => {
  const first = await importRows(db, twoMissions);
  const second = await importFile(db, zooplanktonFile([['Calanus', 5]], 'again.csv'));
  const imports = await missionOf(db);
  const [{ importedAt, ...latest }] = await imports.history();
  const tally = { added: 0, updated: 1, unchanged: 0, withdrawn: 1, issues: 0 };
  assert.equal(latest, {
    id: second.id,
    file: 'again.csv',
    sheet: second.sheet,
    reason: null,
    importedBy: 'local',
    ...tally,
  });
  assert.is((await new Missions(db).get(1)).importedAt, importedAt);
  assert.match((await rejection(imports.undo(first.id))).message, 'latest');
  await imports.undo(second.id);
  assert.match((await rejection(imports.undo(second.id))).message, 'already');
  assert.equal(await counts(db), ['Calanus 1', 'Oithona 2', 'Temora 3']);
});

rule('undoing its first import removes a mission, unless it holds other work', async (db) => {
  const { id } = await importRows(db, twoMissions);
  await new Samples(db, 2).correct({ sample: 'S1' }, { volume_filtered: 30 });
  assert.equal(await (await missionOf(db)).undo(id), { missionRemains: false });
  assert.equal(await (await missionOf(db, 2)).undo(id), { missionRemains: true });
  assert.equal(await new Missions(db).list(), [
    {
      id: 2,
      name: 'M2',
      records: 0,
      importedAt: null,
      importedBy: null,
      tally: { samples: 0, unfit: 0, firstDate: null, lastDate: null },
    },
  ]);
});

rule('after any imports, undos and sweeps, the records are what the rules say', async (db) => {
  const row = fc.tuple(fc.constantFrom('A', 'B'), fc.nat(2), fc.record({ SAMPLEID: fc.constantFrom('S1', 'S2') }));
  const step = fc.oneof(fc.array(row, { minLength: 1, maxLength: 5 }), fc.constantFrom('undo', 'sweep'));
  const said = (rows) => rows.map(([taxon, value, { SAMPLEID }]) => `${SAMPLEID} ${taxon} ${value}`).sort();
  const asRows = (records) => records.map(({ taxon, value, sample }) => [taxon, value, { SAMPLEID: sample }]);
  await importRows(db, [['A', 1]]);
  const undoable = [];
  for (const next of fc.sample(step, { seed: 1, numRuns: 80 })) {
    const before = await everyRecord(db);
    if (Array.isArray(next)) {
      undoable.push({ id: (await importRows(db, next)).id, before });
      const unspoken = asRows(before).filter((old) => next.every((it) => it[2].SAMPLEID !== old[2].SAMPLEID));
      assert.equal(said(asRows(await everyRecord(db))), said([...unspoken, ...next]));
    } else {
      const latest = next === 'undo' && undoable.pop();
      await (latest ? (await missionOf(db)).undo(latest.id) : sweepImports(db));
      assert.equal(await everyRecord(db), latest ? latest.before : before);
    }
    assert.is((await new Missions(db).get(1)).records, (await everyRecord(db)).length);
  }
});

rule('a record tells where each of its versions came from, and stays in the history once withdrawn', async (db) => {
  await importFile(
    db,
    zooplanktonFile(
      [
        ['Calanus', 1],
        ['Oithona', 2],
      ],
      'first.csv',
    ),
  );
  const second = await importFile(
    db,
    zooplanktonFile(
      [
        ['Temora', 9],
        ['Calanus', 5],
      ],
      'second.csv',
    ),
  );
  const history = new RecordHistory(db);
  const { current, versions } = await history.of(1);
  assert.is(current.value, 5);
  assert.equal(
    versions.map(({ file, row, value, changes }) => [file, row, value, changes]),
    [
      ['second.csv', 3, 5, [{ field: 'value', before: 1, after: 5 }]],
      ['first.csv', 2, 1, []],
    ],
  );
  assert.equal(await history.of(versions[0].id), { current, withdrawal: null, versions });
  const withdrawn = await history.of(2);
  assert.equal([withdrawn.current, withdrawn.versions.map(({ taxon }) => taxon)], [null, ['Oithona']]);
  await (await missionOf(db)).undo(second.id);
  assert.is((await history.of(1)).versions.length, 1);
  assert.is((await rejection(history.of(3))).kind, 'missing');
});

test.run();
