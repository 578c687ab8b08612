import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LogImports } from '../../../src/plankton/importing/log-imports.js';
import { USUAL_NETS } from '../../../src/plankton/model/events/nets.js';
import { Missions } from '../../../src/plankton/model/missions.js';
import { withDatabase } from '../../support/database.js';
import { ENTRIES, elog, loadLog, readLog, TOWS } from '../../support/event-log.js';
import { everyRecord, importFile, importRows } from '../../support/imports.js';
import { rejection } from '../../support/rejection.js';
import { csvFile } from '../../support/workbooks.js';

const mission = (db, name = 'M1') => new Missions(db).named(name);
const facts = async (db, name) =>
  (await (await mission(db, name)).samples.all()).map((each) => [
    each.date,
    each.time,
    each.latitude,
    each.max_depth,
    each.volume_filtered,
  ]);

// 150 m of wire × π × 0.375² is 66.27.
const LOGGED = [
  ['2024-04-03', '08:15:00', 44.25, 100, 53],
  ['2024-04-03', '23:55:00', 44.5, 145, 66.3],
];

test(
  'a log gives its samples their time, position and volume, before or after the counts',
  withDatabase(async (db) => {
    await loadLog(db);
    await importRows(db, TOWS);
    await importRows(db, TOWS, { options: { mission: 'M2' } });
    const { plan } = await loadLog(db, ENTRIES, { mission: 'M2' });
    assert.equal([await facts(db), await facts(db, 'M2')], [LOGGED, LOGGED]);
    assert.equal(
      (await everyRecord(db)).slice(0, 3).map(({ volume_filtered }) => volume_filtered),
      [53, 66.3, 66.3],
    );
    assert.equal(
      (await new Missions(db).list()).map(({ tally }) => tally.unfit),
      [0, 0],
    );
    assert.equal(
      [plan.eventsWithoutCounts, plan.aborted].map((events) => events.map(({ event }) => event)),
      [['2'], ['3']],
    );
    assert.equal(
      plan.matched.map(({ logged }) => logged.volume.working.message),
      ['Flowmeter: (1400 − 1000) × 0.3 m × 0.4418 m²', 'Wire out: 150 m × 0.4418 m²'],
    );
    assert.match(plan.matched[1].doubts[0].message, 'The sheet gives 2024-04-03 – 2024-04-09, and the log 2024-04-03');
  }),
);

test(
  "a bottle that shares a net's id has the cast's time and position, and no volume",
  withDatabase(async (db) => {
    const header =
      'MISSION_ID EVENT_ID STATION_NAME DATE SAMPLE_ID APHIA_ID TAXONOMIC_NAME MODIFIER CELLS_LITRE LIFE_HISTORY_SEQ CERTAINTY'.split(
        ' ',
      );
    await importRows(db, TOWS.slice(0, 1));
    await importFile(
      db,
      csvFile([header, ['M1', 2, 'HL_02', '2024-04-03', 701, 148985, 'Chaetoceros', '', 80, '', '']]),
    );
    await loadLog(db);
    assert.equal(await facts(db), [LOGGED[0], ['2024-04-03', '09:00:00', 44.3, null, null]]);
  }),
);

test(
  'a sample whose event is aborted, absent or of other samples gets nothing, until it is given the right one',
  withDatabase(async (db) => {
    await importRows(
      db,
      [702, 703, 704].map((SAMPLEID, index) => ['Calanus', 1, { SAMPLEID, EVENT: [3, 1, 2][index] }]),
    );
    const { plan } = await loadLog(db);
    assert.equal(
      plan.samplesWithoutEvent.map(({ reason }) => reason.message.split(':')[0]),
      [
        'Its event, 3, was aborted. Event 4 has this sample id',
        'Its event, 1, lists other sample ids.',
        'The log has no event 2 with this kind of gear.',
      ],
    );
    await (await mission(db)).samples.correct({ sample: '702' }, { event: '004' });
    assert.equal(
      (await facts(db)).map((each) => each.at(-1)),
      [66.3, null, null],
    );
  }),
);

test(
  "a person's value stands over the log's, which comes back when it is emptied",
  withDatabase(async (db) => {
    await importRows(db, TOWS);
    const { logId } = await loadLog(db);
    const { samples } = await mission(db);
    await samples.correct({ sample: '701' }, { volume_filtered: 40 });
    await samples.addDetails(
      new Map([[(await samples.get({ sample: '702' })).id, { latitude: 44.5, longitude: -63 }]]),
    );
    assert.equal(
      (await samples.all()).map(({ correction }) => correction),
      [{ volume_filtered: 40 }, { latitude: 44.5, longitude: -63 }],
    );
    assert.equal((await facts(db))[0], ['2024-04-03', '08:15:00', 44.25, 100, 40]);
    await samples.correct({ sample: '701' }, {});
    assert.equal(await facts(db), LOGGED);
    await new LogImports(db).undo(await mission(db), logId);
    assert.equal(await facts(db), [
      ['2024-04-03', null, null, 100, null],
      [null, null, 44.5, 145, null],
    ]);
  }),
);

test(
  'a preview and a repeat store nothing, a corrected log corrects, and undo goes back a step',
  withDatabase(async (db) => {
    const imports = new LogImports(db);
    const preview = await imports.plan({ log: await readLog(elog()) });
    assert.equal([preview.mission, preview.added, await new Missions(db).list()], [{ name: 'M1', id: null }, 4, []]);
    const first = await loadLog(db);
    const counts = await importRows(db, TOWS);
    assert.is((await loadLog(db)).logId, null);
    const second = await loadLog(db, ENTRIES.with(2, { ...ENTRIES[2], 'Flowmeter End': 1200 }));
    assert.equal([second.plan.updated, second.plan.unchanged, (await facts(db))[0].at(-1)], [1, 3, 26.5]);
    await imports.undo(await mission(db), second.logId);
    assert.equal(await facts(db), LOGGED);
    assert.match((await rejection(imports.undo(await mission(db), second.logId))).message, 'already been taken back');
    assert.equal(await (await mission(db)).undo(counts.id), { missionRemains: true });
    assert.equal(await imports.undo(await mission(db), first.logId), { missionRemains: false });
  }),
);

test(
  "a mission's nets change its volumes and those of later missions, but no earlier one's",
  withDatabase(async (db) => {
    for (const name of ['M1', 'M2', 'M3']) await importRows(db, TOWS, { options: { mission: name } });
    for (const name of ['M1', 'M2']) await loadLog(db, ENTRIES, { mission: name });
    await new LogImports(db).setNets((await mission(db, 'M2')).id, {
      flowmeterConstant: 0.25,
      nets: [{ mesh: 202, diameter: 1 }],
    });
    await loadLog(db, ENTRIES, { mission: 'M3' });
    const volumes = async (name) => (await facts(db, name)).map((each) => each.at(-1));
    assert.equal(
      [await volumes('M1'), await volumes('M2'), await volumes('M3')],
      [
        [53, 66.3],
        [78.5, 117.8],
        [78.5, 117.8],
      ],
    );
    assert.equal(await (await mission(db)).logs.nets(), USUAL_NETS);
  }),
);

test(
  'a log finds its mission however that is punctuated, and one with errors waits to be told',
  withDatabase(async (db) => {
    await importRows(db, TOWS, { options: { mission: 'M_1' } });
    const faulty = ENTRIES.with(1, { ...ENTRIES[1], 'Time|Position': 'lost' });
    assert.match((await rejection(loadLog(db, faulty))).message, 'The log has errors');
    await loadLog(db, faulty, { skipInvalid: true });
    assert.equal(await facts(db, 'M_1'), LOGGED);
  }),
);

test.run();
