import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { Missions } from '../../src/plankton/model/missions.js';
import { EventLogsView } from '../../src/views/event-logs-view.js';
import { PublishView } from '../../src/views/publish-view.js';
import { SamplesView } from '../../src/views/samples-view.js';
import { ENTRIES, elog, forBioChem, loadLog, logFile, TOWS } from '../support/event-log.js';
import { importRows } from '../support/imports.js';
import { textOf, withLoader } from '../support/loader.js';
import { description } from '../support/missions.js';
import { withServer } from '../support/server.js';

const clientOf = (View, url, headers = {}) => testClient(View, url, { params: { missionId: 1 }, headers });
const samplesIn = async (db) => (await new Missions(db).get(1)).samples.all();
const volumes = async (db) => (await samplesIn(db)).map(({ volume_filtered }) => volume_filtered);

test(
  'an uploaded log is previewed for any mission, imported once, given other nets, and taken back',
  withLoader(async ({ db, url, check, shown, actions }) => {
    await importRows(db, TOWS, { options: { mission: 'Spring' } });
    const { id: uploadId } = await check(logFile(elog(ENTRIES.with(1, { ...ENTRIES[1], 'Time|Position': '<b>' }))));
    assert.match(
      await shown(uploadId),
      /The log has 2 errors.*This starts the mission M1.*3 events with no counts.*&lt;b/,
    );
    assert.match(
      textOf((await actions.log.preview({ uploadId, mission: 'Spring' })).html),
      '2 samples with their events',
    );
    const load = async (skipInvalid) => (await actions.log.load({ uploadId, mission: 'Spring', skipInvalid })).status;
    assert.equal([await load(false), await volumes(db)], [422, [null, null]]);
    assert.equal([await load(true), await load(true), await volumes(db)], [200, 409, [53, 66.3]]);

    const logs = clientOf(EventLogsView, url).actions;
    const net = { mesh: 202, diameter: 1 };
    assert.is((await logs.setNets({ flowmeterConstant: 0.25, nets: [net, net] })).status, 422);
    await logs.setNets({ flowmeterConstant: 0.25, nets: [net] });
    assert.match(textOf((await logs.showEvents()).html), '78.5 Flowmeter: (1400 − 1000) × 0.25 m × 0.7854 m²');
    await logs.undoLog({ logId: 1 });
    assert.equal(await volumes(db), [null, null]);
    assert.match(await shown(uploadId), 'This log was taken back');
  }),
);

test(
  "the table saves only the cells that were changed, and never over someone else's",
  withServer(async ({ db, url }) => {
    await importRows(db, TOWS);
    await loadLog(db);
    const { actions } = clientOf(SamplesView, url);
    const seen = ['1', '2024-04-03', '08:15:00', '44.25', '-63.5', '0', '100', '53'];
    const save = async (cells, shown = seen) =>
      (await actions.saveSamples({ sampleIds: [1], cells, seen: shown })).html;
    const correction = async () => (await samplesIn(db))[0].correction;

    await actions.correctSample({ sample: '701', volume_filtered: 40 });
    assert.match(await save(seen.with(7, '45').with(2, '0900')), /This was changed to \S+40\S+ meanwhile/);
    assert.match(await save(seen.with(1, '03/04/2024').with(6, '1,234')), /Nothing was saved.*no thousands separator/s);
    assert.equal(await correction(), { volume_filtered: 40 });
    await save(seen.with(3, '44 30 N').with(2, '0900'));
    assert.equal(await correction(), { time: '09:00:00', latitude: 44.5, longitude: -63.5, volume_filtered: 40 });
    const now = ['1', '2024-04-03', '09:00:00', '44.5', '-63.5', '0', '100', '40'];
    await save(now.with(2, '').with(3, '').with(7, ''), now);
    assert.equal([await correction(), await volumes(db)], [{}, [53, 66.3]]);
    assert.match(
      (await actions.correctSample({ sample: '701', latitude: '63 19 W', longitude: 1 })).html,
      'Enter a latitude',
    );
  }),
);

test(
  'the sample cruise is ready for both archives once it is described, and the report reads in French',
  withLoader(async ({ db, url, actions }) => {
    await actions.trySample();
    await (await new Missions(db).get(1)).rename('Mine');
    const publish = clientOf(PublishView, url);
    assert.match(
      (await publish.actions.describeDataset({ ...description, licence: 'CC0-1.0' })).html,
      'Ready for OBIS.',
    );
    assert.match((await publish.actions.describeForBioChem(forBioChem)).html, 'Ready for BioChem.');
    const french = await clientOf(PublishView, url, { 'Accept-Language': 'fr-CA' }).page();
    assert.match(textOf(french.html), /Prêt pour OBIS.*marqués comme synthétiques/);
  }),
);

test.run();
