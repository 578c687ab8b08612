// Writes this release's data folder, with something in every store, for later releases to open. Run it once a release:
// node test/launch.js test/released/write.ts
import { readFileSync } from 'node:fs';
import { backUp } from '../../src/db/copy/backup.js';
import { testClient } from '../../src/hx/testing.js';
import { decodeQuery } from '../../src/plankton/exploring/record-query.js';
import { SavedFilters } from '../../src/plankton/exploring/saved-filters.js';
import { keepClassifications } from '../../src/plankton/model/classifications.js';
import { RecordHistory } from '../../src/plankton/model/record-history.js';
import { Taxa } from '../../src/plankton/model/taxa.js';
import { MissionDescriptions } from '../../src/plankton/publishing/descriptions.js';
import { TodoView } from '../../src/views/todo-view.js';
import { addAccount, cookieFor } from '../support/accounts.js';
import { jobsDone, settled } from '../support/background.js';
import { ENTRIES, forBioChem, loadLog, TOWS } from '../support/event-log.js';
import { everyRecord, missionOf, zooplanktonFile } from '../support/imports.js';
import { startTestServer } from '../support/server.js';
import { photo, sent } from '../uploads/fixtures.js';

const { db, url, background, settings, stop } = await startTestServer({ jobs: 1 });
const { uploads, attachments, lists } = background;
const admin = await addAccount(db, 'admin');
await addAccount(db, 'colleague');

async function load(content, name, options = {}) {
  const added = await settled(uploads, await uploads.add(admin.id, sent(content, name)));
  const { id, revision } = await settled(uploads, await uploads.revise(admin.id, added.id, options));
  await settled(uploads, await uploads.startImport(admin.id, id, revision));
}
const tows = (...rows) => readFileSync(zooplanktonFile(rows));
await load(tows(['Calanus', 10], ['Oithona', 20], ['Misspelt', 30]), 'first.csv');
await load(tows(['Calanus', 11], ['Oithona', 20], ['Métridia', 30, { SPLIT_FRACTION: 0.25 }]), 'corrected.csv');
await load('Station,Date,Temora longicornis (ind/m3)\nP5,2024-05-02,1.5\n', 'other.csv', {
  mission: 'M2',
  autoMap: true,
});

await (await missionOf(db)).samples.correct(
  { sample: 'S1' },
  { latitude: 44.27, longitude: -63.32, volume_filtered: 66 },
);
await lists.loadTaxa(sent('Name,AphiaID\nCalanus,104152\n', 'taxa.csv'));
await attachments.addAll(admin.id, 1, [sent(await photo('png', 8, 8), 'deck.png')]);
const contact = { contactName: 'The lab', contactEmail: 'lab@example.org' };
await new MissionDescriptions(db, { id: 1 }).describeForObis({
  title: 'Made-up tows',
  abstract: 'Synthetic.',
  citation: 'None.',
  ...contact,
});
await new SavedFilters(db).save(admin.id, 'Copepods', decodeQuery('filter=taxon:contains:calanus&sort=-value'));

await load(tows(...TOWS), 'logged.csv', { mission: 'M3' });
await loadLog(db, ENTRIES, { mission: 'M3' });
const [first, second, third] = (await everyRecord(db)).filter(({ mission }) => mission === 'M3');
const [history, taxa] = [new RecordHistory(db), new Taxa(db)];
await history.correct(admin.id, { recordId: first.id, reason: 'Recounted', taxon: first.taxon, value: 54 });
await history.withdraw(admin.id, { recordId: second.id, reason: 'Spilled' });
await (await taxa.get(third.taxon_id)).rename('Oithona atlantica', admin.id);
await keepClassifications(db, [{ aphia_id: 104152, name: 'Calanus', rank: 'Genus', kingdom: 'Animalia' }]);
await new MissionDescriptions(db, { id: 3 }).describeForBioChem(forBioChem);

const { actions } = testClient(TodoView, url, { headers: { Cookie: await cookieFor(db, admin) } });
await actions.createNewItem({ name: 'Rinse nets 🦐' }, { headers: { 'Idempotency-Key': 'released' } });
await actions.addNote({ itemId: 1, text: 'On deck' });
await actions.markItemDone({ itemId: 1 });

await jobsDone(db);
await backUp(settings, `test/released/${JSON.parse(readFileSync('package.json', 'utf8')).version}`);
await stop();
