import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { SYNTHETIC_MISSION } from '../../src/plankton/model/mission.js';
import { MissionView } from '../../src/views/mission-view.js';
import { RecordsView } from '../../src/views/records-view.js';
import { TaxaView } from '../../src/views/taxa-view.js';
import { WithdrawnView } from '../../src/views/withdrawn-view.js';
import { addAccount, cookieFor } from '../support/accounts.js';
import { counts, importRows, missionOf } from '../support/imports.js';
import { startTestServer } from '../support/server.js';

const server = await startTestServer();
const { db, url } = server;
const [ada, reader] = [await addAccount(db, 'Ada'), await addAccount(db, 'Cy', 'reader')];

async function pagesFor(user, headers = {}) {
  const options = { params: { missionId: 1 }, headers: { Cookie: await cookieFor(db, user), ...headers } };
  const [records, mission, taxa, withdrawn] = [RecordsView, MissionView, TaxaView, WithdrawnView].map((View) =>
    testClient(View, url, options),
  );
  return { records, mission, taxa, withdrawn };
}

const { records, mission, taxa, withdrawn } = await pagesFor(ada);
const textOf = ({ html }) => html.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');

test.before(() =>
  importRows(db, [
    ['Calanus', 1],
    ['Calnus', 2],
    ['Oithona', 3, { MISSION: SYNTHETIC_MISSION }],
  ]),
);
test.after(() => server.stop());

test('a record is corrected with a reason, which the history shows and undo takes back', async () => {
  const typed = { recordId: 1, taxon: 'Calanus', stage: 'copepodite V', value: 4, split_fraction: 0.5 };
  const unexplained = await records.actions.record.correctRecord({ ...typed, reason: '' });
  assert.equal([unexplained.status, textOf(unexplained).includes('Say why')], [422, true]);
  const shown = textOf(await records.actions.record.correctRecord({ ...typed, reason: 'Recounted' }));
  assert.match(shown, /Recounted Corrected by Ada.*Value was 1 and became 4 Stage was empty and became copepodite V/);
  assert.match(textOf(await mission.page()), /A record was corrected By Ada.*Recounted/);
  const [{ id: importId }] = await (await missionOf(db)).history();
  assert.match(textOf(await mission.actions.confirmUndo({ importId })), 'Undo this change?');
  await mission.actions.undoImport({ importId });
  assert.equal(await counts(db), ['Calanus 1', 'Calnus 2', 'Oithona 3']);
});

test("a withdrawn record is on its mission's page of them, until it is restored there", async () => {
  await records.actions.record.withdrawRecord({ recordId: 2, reason: 'Jar <broke>' });
  assert.match((await mission.page()).html, 'href="/missions/1/withdrawn"');
  assert.match(textOf(await withdrawn.page()), /1 record .*Calnus 2 count S1 Jar &lt;broke(>|&gt;) By Ada/);
  await withdrawn.actions.record.restoreRecord({ recordId: 2, reason: 'Found' });
  assert.match(textOf(await withdrawn.page()), 'No record has been withdrawn');
});

test('every taxon is listed with no lab list, and two are merged and parted again', async () => {
  assert.match(textOf(await taxa.page()), /3 taxa .*Calanus 1 1 Calnus 1 1 Oithona 1 1/);
  const { id: taxonId } = await db.selectFrom('taxa').select('id').where('name', '=', 'Calnus').executeTakeFirst();
  await taxa.actions.recorded.rename({ taxonId, name: 'Calanus' });
  assert.match(
    textOf(await taxa.actions.recorded.list({ taxon: 'calnus' })),
    /1 taxon .*Also typed Calnus 1 2 .*Merged Calnus into Calanus/,
  );
  assert.match(textOf(await records.actions.record.showRecord({ recordId: 2 })), 'The sheet calls it “Calnus”');
  await taxa.actions.recorded.undo({ changeId: 1 });
  assert.match(textOf(await taxa.page()), '3 taxa');
});

test('the export dialog says when it holds the synthetic cruise', async () => {
  const says = async (query) => (await records.actions.exports.showExports({ query })).html.includes('made up');
  assert.equal([await says(''), await says('filter=mission:is:M1')], [true, false]);
});

test('a reader is shown nothing that writes', async () => {
  const writing =
    /showRenameForm|confirmDeletion|confirmUndo|addAttachments|showListForm|showCorrectionForm|showReasonForm/g;
  const offered = async (pages) => {
    const shown = [pages.mission.page(), pages.taxa.page(), pages.records.actions.record.showRecord({ recordId: 1 })];
    return new Set((await Promise.all(shown)).flatMap(({ html }) => html.match(writing) ?? [])).size;
  };
  assert.equal([await offered({ mission, taxa, records }), await offered(await pagesFor(reader))], [7, 0]);
});

test('a French reader gets French figures and filters, and an English file', async () => {
  const { actions } = (await pagesFor(ada, { 'Accept-Language': 'fr-CA' })).records;
  const filtered = await actions.addFilter({
    query: 'filter=measure:is:dénombrement',
    column: 'value',
    match: 'at-least',
    value: '1,5',
  });
  assert.match(textOf(filtered), /Valeur est au moins 1,5 .*2 enregistrements/);
  assert.match(textOf(await actions.showSummary({})), 'Total : individus 12 dans 2 échantillons');
  assert.match((await actions.exports.exportRecords({ format: 'csv', shape: 'matrix' })).html, 'Calanus (individuals)');
});

test.run();
