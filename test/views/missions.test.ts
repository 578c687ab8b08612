import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { Missions } from '../../src/plankton/model/missions.js';
import { AttachmentsView } from '../../src/views/attachments-view.js';
import { MissionListView } from '../../src/views/mission-list-view.js';
import { MissionView } from '../../src/views/mission-view.js';
import { PublishView } from '../../src/views/publish-view.js';
import { SamplesView } from '../../src/views/samples-view.js';
import { child, readArchive } from '../support/darwin-core.js';
import { counts, everyRecord, importRows } from '../support/imports.js';
import { csv, description, stationSheet, untidyRows } from '../support/missions.js';
import { withServer } from '../support/server.js';

const params = { missionId: 1 };
const rule = (name, body) =>
  test(
    name,
    withServer(({ db, url }) => {
      const [mission, samples, publish, attachments] = [MissionView, SamplesView, PublishView, AttachmentsView].map(
        (View) => testClient(View, url, { params }),
      );
      const get = (part, action, query = '') => fetch(`${url}/missions/1${part}?_hq-hx-action=${action}&${query}`);
      return body({ db, get, list: testClient(MissionListView, url), mission, samples, publish, attachments });
    }),
  );

rule('the list leads to the loader, and then counts what was loaded', async ({ db, list }) => {
  assert.match((await list.page()).html, 'No missions yet');
  await importRows(db, untidyRows);
  assert.match((await list.page()).html, /M1.*Last import by .*3 records.*2 samples.*2024-04-03 to 2024-04-04/s);
});

rule('a mission is renamed, unless the name is taken', async ({ db, mission }) => {
  await importRows(db, [['Calanus', 1]]);
  await importRows(db, [['Calanus', 1, { MISSION: 'M2' }]]);
  const taken = await mission.actions.renameMission({ name: 'M2' });
  assert.is(taken.status, 422);
  assert.match(taken.html, /already a mission called.*value="M2"/s);
  await mission.actions.renameMission({ name: 'Spring' });
  assert.is((await new Missions(db).get(1)).name, 'Spring');
});

rule('a repeated deletion gets the same reply', async ({ db, mission }) => {
  await importRows(db, untidyRows);
  assert.match((await mission.actions.confirmDeletion()).html, 'Its 3 records');
  for (const _ of [1, 2]) {
    const { headers } = await mission.actions.deleteMission({}, { headers: { 'Idempotency-Key': 'once' } });
    assert.is(headers.get('HX-Redirect'), '/missions');
  }
  assert.equal([await counts(db), (await mission.page()).status], [[], 404]);
});

rule('undo says what it will do, and takes back only the import that was shown', async ({ db, mission }) => {
  await importRows(db, [['Calanus', 1]]);
  assert.match((await mission.actions.confirmUndo({ importId: 1 })).html, 'The mission will be deleted');
  await importRows(db, [['Calanus', 2]]);
  assert.is((await mission.actions.undoImport({ importId: 1 })).status, 409);
  assert.match((await mission.actions.confirmUndo({ importId: 2 })).html, '1 record that it updated');
  await mission.actions.undoImport({ importId: 2 });
  assert.is((await mission.actions.undoImport({ importId: 2 })).status, 409);
  assert.equal(await counts(db), ['Calanus 1']);
  assert.is((await mission.actions.undoImport({ importId: 1 })).headers.get('HX-Redirect'), '/missions');
});

rule('an import’s issues download as a workbook', async ({ db, get, mission }) => {
  await importRows(db, untidyRows);
  assert.match((await mission.page()).html, '1 problem (xlsx)');
  const response = await get('', 'downloadIssues', 'importId=1');
  assert.match(response.headers.get('Content-Disposition'), 'tows-issues.xlsx');
  assert.match(await response.text(), /^PK/);
});

rule('a correction is checked, stored and announced', async ({ db, mission, samples }) => {
  await importRows(db, untidyRows);
  const half = await samples.actions.correctSample({ sample: 'S2', latitude: 44 });
  assert.is(half.status, 422);
  assert.match(half.html, 'needs a longitude too');
  const { events } = await samples.actions.correctSample({ sample: 'S2', latitude: 44, longitude: -63 });
  assert.ok('samples-changed' in events);
  assert.is((await everyRecord(db))[2].longitude, -63);
  const { html } = await mission.page({ unfit: true });
  assert.match(html, /1 sample lacks.*Correct sample S1.*Rows disagree.*No position/s);
  assert.not.match(html, 'Correct sample S2');
});

rule('the offered station sheet loads again, and a faulty one loads nothing', async ({ db, get, samples }) => {
  await importRows(db, [...untidyRows, ['Calanus', 4, { SAMPLEID: '=S3' }]]);
  const offered = await (await get('/samples', 'downloadStations')).text();
  const filled = (latitude) => ({ file: csv(offered.replaceAll('HL_02,,,,', `HL_02,,${latitude},-63,`)) });
  const faulty = await samples.actions.loadStations(filled(94));
  assert.match(faulty.html, /Nothing was loaded.*>2<.*>Latitude<.*-90 to 90/s);
  assert.is((await everyRecord(db))[0].latitude, null);
  assert.match((await samples.actions.loadStations(filled(44))).html, 'details of 3 samples');
  const corrections = await db
    .selectFrom('samples')
    .where('corrected_at', 'is not', null)
    .select(['date', 'latitude'])
    .distinct()
    .execute();
  assert.equal(corrections, [{ date: null, latitude: 44 }]);
});

rule('publishing names unfit samples, then remembers the description', async ({ db, get, samples, publish }) => {
  await importRows(db, untidyRows);
  const { html } = await publish.actions.beginPublishing();
  assert.match(html, /2 samples have no position.*?S1, S2.*?1 sample has no date, or more than one.*?S1/s);
  assert.is((await get('/publish', 'downloadArchive')).status, 422);

  await samples.actions.loadStations({ file: csv(stationSheet) });
  assert.is((await publish.actions.describeDataset({ ...description, contactEmail: 'lab' })).status, 422);
  assert.match((await publish.actions.describeDataset(description)).html, 'downloadArchive');
  assert.match((await publish.actions.showDescriptionForm()).html, description.title);
  const archive = await readArchive(Buffer.from(await (await get('/publish', 'downloadArchive')).arrayBuffer()));
  assert.is(child(archive.eml, 'dataset', 'title').text, description.title);
  assert.equal([archive.Event.map((event) => event.decimalLatitude), archive.Occurrence.length], [['44.5', '45'], 3]);
});

rule('attachments are added all or none, and a PDF is only ever a download', async ({ db, get, attachments }) => {
  await importRows(db, untidyRows);
  const pdf = new File(['%PDF-1.7'], 'deck.html');
  const refused = await attachments.actions.addAttachments({ files: [pdf, new File(['<svg/>'], 'net.png')] });
  assert.is(refused.status, 422);
  assert.match(refused.html, '“net.png” is not a JPEG');
  assert.not.match(refused.html, 'deck.html');

  assert.match((await attachments.actions.addAttachments({ files: [pdf] })).html, 'deck.html');
  const { id: attachmentId } = await db.selectFrom('attachments').select('id').executeTakeFirstOrThrow();
  const opened = await get('/attachments', 'openAttachment', `attachmentId=${attachmentId}`);
  assert.is(opened.headers.get('Content-Disposition'), 'attachment; filename="deck.html.pdf"');
  assert.is(await opened.text(), '%PDF-1.7');
  assert.is((await attachments.actions.deleteAttachment({ attachmentId })).swaps[0].style, 'delete');
  assert.is((await attachments.actions.openAttachment({ attachmentId })).status, 404);
});

rule('samples are listed with 2 before 10, from page to page', async ({ db, samples }) => {
  const names = Array.from({ length: 52 }, (_, index) => `BBL${index + 1}`);
  await importRows(
    db,
    names.toReversed().map((SAMPLEID) => ['Calanus', 1, { SAMPLEID }]),
  );
  const listed = async (page) => [...new Set((await samples.actions.showSamples({ page })).html.match(/BBL\d+/g))];
  assert.equal([await listed(1), await listed(2)], [names.slice(0, 50), names.slice(50)]);
});

test.run();
