// The fixture holds the rows that release 1.0.0 stored for some made-up sheets, with an import undone and a mission
// deleted but neither swept. `exports` is that release's own long form of them, and again after each undo in M1.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { sql } from 'kysely';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openDatabase } from '../../../src/db/open.js';
import { RecordSearch } from '../../../src/plankton/exploring/record-search.js';
import { Missions } from '../../../src/plankton/model/missions.js';
import { RecordHistory } from '../../../src/plankton/model/record-history.js';
import { sweepImports } from '../../../src/plankton/model/sweep.js';
import { exportRecords } from '../../../src/plankton/publishing/export-records.js';
import { emptyLocation } from '../../support/database.js';
import { importFile, missionOf, tallyOf } from '../../support/imports.js';
import { asReleaseOne } from '../../support/old-install.js';
import { fileOf } from '../../support/workbooks.js';

const { tables, exports, sheets } = JSON.parse(readFileSync('test/released/records-1.0.0.json', 'utf8'));
const longForm = async (db) => text((await exportRecords(db, { format: 'csv', shape: 'long', filters: [] })).stream);

async function fill(db) {
  for (const [table, rows] of Object.entries(tables)) {
    await db.insertInto(table).values(rows).execute();
    if (db.kind === 'sqlite' || !rows[0].id) continue;
    await sql`select setval(pg_get_serial_sequence(${table}, 'id'), max(id)) from ${sql.id(table)}`.execute(db);
  }
}

const migrated = (name, body, before = async (_location) => {}) =>
  test(name, async () => {
    const location = await emptyLocation();
    await asReleaseOne(location, fill);
    await before(location);
    const db = await openDatabase(location);
    await body(db).finally(() => db.destroy());
  });

migrated('it exports the same long form, and again after each undo', async (db) => {
  assert.is((await new RecordHistory(db).of(2)).versions.length, 2);
  assert.equal(
    (await new RecordHistory(db).withdrawnFrom(1, 1)).records.map(({ taxon }) => taxon),
    ['Misspelt'],
  );
  for (const expected of exports) {
    assert.is(await longForm(db), expected);
    await sweepImports(db);
    assert.is(await longForm(db), expected);
    const mission = await missionOf(db);
    for (const { id } of (await mission.history()).slice(0, 1)) await mission.undo(id);
  }
});

migrated('its samples and taxa become rows, with the right figures', async (db) => {
  const { samples } = await missionOf(db);
  assert.equal(
    (await samples.all()).map((it) => [it.name, it.kind, it.records, it.date, it.latitude, it.volume_filtered]),
    [
      ['101', 'net', 3, '2024-04-03', 44.27, null],
      ['101', 'bottle', 1, '2024-04-03', 44.27, null],
      ['102', 'net', 3, '2024-04-03', null, null],
      ['103', 'net', 1, '2024-04-09', null, 66],
    ],
  );
  const tally = { samples: 4, unfit: 2, firstDate: '2024-04-03', lastDate: '2024-04-09' };
  assert.equal((await new Missions(db).list()).find(({ id }) => id === 1).tally, tally);
  const search = new RecordSearch(db);
  assert.equal((await search.taxa()).find(({ name }) => name === 'Fritillaria').spellings, ['FRITILLARIA']);
  const { totals } = await search.summarise([{ column: 'taxon', match: 'is', value: 'Acartia' }], { by: 'station' });
  assert.equal([totals[0].value, totals[0].samples], [30, 1]);
});

migrated('the sheets that it was given change nothing when they come again', async (db) => {
  for (const [name, content] of Object.entries(sheets)) {
    const report = await importFile(db, fileOf(content), { options: name === 'wide.csv' ? { mission: 'M2' } : {} });
    assert.equal(
      { ...tallyOf(report), unchanged: report.unchanged > 0 },
      { added: 0, updated: 0, unchanged: true, withdrawn: 0 },
      name,
    );
  }
  assert.is(await longForm(db), exports[0]);
});

migrated(
  'a kill during the migration loses nothing',
  async (db) => assert.is(await longForm(db), exports[0]),
  async (location) => {
    const script = fileURLToPath(new URL('../../support/killed-migration.js', import.meta.url));
    // While the records are being moved, and once their old table has been dropped.
    for (const words of ['"record_blocks" (', 'create index records_by_sighting']) {
      const child = spawn(process.execPath, [...process.execArgv, script, JSON.stringify(location), words]);
      assert.is((await once(child, 'exit'))[1], 'SIGKILL');
    }
  },
);

test.run();
