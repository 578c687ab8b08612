// Opens the data that each release wrote. Those folders are never rewritten.
import { cpSync, readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../src/hx/testing.js';
import { classifications } from '../src/plankton/model/classifications.js';
import { Taxa } from '../src/plankton/model/taxa.js';
import { MissionDescriptions } from '../src/plankton/publishing/descriptions.js';
import { SignInView } from '../src/views/sign-in-view.js';
import { TodoView } from '../src/views/todo-view.js';
import { cookieIn, PASSWORD } from './support/accounts.js';
import { everyRecord, importFile, missionOf } from './support/imports.js';
import { scratchFolder } from './support/scratch.js';
import { withServer } from './support/server.js';
import { storedTodos } from './support/todos.js';
import { csvFile } from './support/workbooks.js';

const releases = readdirSync('test/released').filter((name) => /^\d/.test(name));

// M3 holds what 1.0.0 could not store.
const counts = async (db, wanted = (mission) => mission !== 'M3') =>
  (await everyRecord(db)).flatMap(({ mission, taxon, value }) => (wanted(mission) ? `${taxon} ${value}` : [])).sort();

function onCopyOf(release, body) {
  const data = scratchFolder();
  cpSync(`test/released/${release}`, data, { recursive: true });
  return withServer(
    async (server) => {
      const signedIn = await testClient(SignInView, server.url).actions.signIn({ name: 'admin', password: PASSWORD });
      await body(server, { Cookie: cookieIn(signedIn) });
    },
    { data },
  );
}

for (const release of releases) {
  test(
    `${release}: the records are whole, with their corrections, and the latest import can be undone`,
    onCopyOf(release, async ({ db }) => {
      assert.equal(await counts(db), ['Calanus 11', 'Métridia 30', 'Oithona 20', 'Temora longicornis 1.5']);
      const { latitude, volume_filtered, aphia_id, file, row } = (await everyRecord(db)).find(
        ({ value }) => value === 11,
      );
      assert.equal([latitude, volume_filtered, aphia_id, file, row], [44.27, 66, 104152, 'corrected.csv', 2]);
      assert.is((await new MissionDescriptions(db, { id: 1 }).get()).obis.title, 'Made-up tows');
      const mission = await missionOf(db);
      await mission.undo((await mission.history())[0].id);
      assert.equal(await counts(db), ['Calanus 10', 'Misspelt 30', 'Oithona 20', 'Temora longicornis 1.5']);
    }),
  );

  test(
    `${release}: a remembered mapping is found, and names its samples as it did`,
    onCopyOf(release, async ({ db }) => {
      const sheet = csvFile([
        ['Station', 'Date', 'Temora longicornis (ind/m3)'],
        ['P5', '2024-05-02', 1.5],
      ]);
      const { status, added, unchanged } = await importFile(db, sheet, { options: { mission: 'M2' } });
      assert.equal([status, added, unchanged], ['imported', 0, 1]);
    }),
  );

  test(
    `${release}: its pages and files open`,
    onCopyOf(release, async ({ url, background }, headers) => {
      for (const [page, shown] of [
        ['/plankton?upload=2', 'corrected.csv'],
        ['/records', 'Copepods'],
        ['/missions/1', 'deck.png'],
        ['/account', 'colleague'],
        ['/todos?_hq-hx-action=showNotes&itemId=1', 'On deck'],
      ]) {
        assert.match(await (await fetch(url + page, { headers })).text(), shown);
      }
      assert.match(await text((await background.uploads.download(1, 1)).content), 'Misspelt');
      assert.match(await text((await background.attachments.open(1)).content), 'PNG');
    }),
  );

  test(
    `${release}: a write that is repeated across the upgrade still happens once`,
    onCopyOf(release, async (server, headers) => {
      await server.db
        .updateTable('receipts')
        .set({ expires_at: Date.now() + 3_600_000 })
        .execute();
      const { actions } = testClient(TodoView, server.url, { headers: { ...headers, 'Idempotency-Key': 'released' } });
      assert.is((await actions.createNewItem({ name: 'Rinse nets 🦐' })).status, 200);
      assert.equal(await storedTodos(server), { open: [], done: ['Rinse nets 🦐'] });
    }),
  );
}

for (const release of releases.filter((name) => name !== '1.0.0')) {
  test(
    `${release}: its log, corrected records and names are whole, and can be undone`,
    onCopyOf(release, async ({ db }) => {
      const logged = () => counts(db, (mission) => mission === 'M3');
      const [mission, taxa] = [await missionOf(db, 3), new Taxa(db)];
      assert.equal(await logged(), ['Calanus finmarchicus 54', 'Oithona atlantica 7']);
      assert.equal(
        (await mission.samples.all()).map(({ volume_filtered }) => volume_filtered),
        [53, 66.3],
      );
      assert.is((await classifications(db)).get(104152).kingdom, 'Animalia');
      assert.is((await new MissionDescriptions(db, mission).get()).biochem.descriptor, '18SK24001');
      await taxa.undo((await taxa.changes())[0].id);
      await mission.undo((await mission.history())[0].id);
      assert.equal(await logged(), ['Calanus finmarchicus 10', 'Calanus finmarchicus 54', 'Oithona similis 7']);
    }),
  );
}

test.run();
