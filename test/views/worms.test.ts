import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { Lookups } from '../../src/plankton/naming/lookups.js';
import { Names } from '../../src/plankton/naming/names.js';
import { Worms } from '../../src/plankton/naming/worms.js';
import { TaxaView } from '../../src/views/taxa-view.js';
import { jobsDone } from '../support/background.js';
import { everyRecord } from '../support/imports.js';
import { seedRecords } from '../support/records.js';
import { withServer } from '../support/server.js';
import { csvFile } from '../support/workbooks.js';
import { worms } from '../support/worms.js';

const TYPED = ['CALANUS sp.', 'Calanus finmarchicas', 'Fritillaria', 'Nemo', 'Sagitta elegans'];
const RECORDS = [
  ...TYPED.map((taxon) => ({ taxon })),
  { taxon: 'Oithona similis', aphia_id: 106656 },
  { taxon: 'totwt', taxon_code: '1608', measure: 'wet_weight' },
];

const withNames = (records, body, flags = {}) =>
  withServer(async (server) => {
    worms.calls.length = 0;
    await seedRecords(server.db, records);
    const { page, actions } = testClient(TaxaView, server.url);
    await body({ ...server, page, actions: actions.worms });
  }, flags);

const standings = async (db) =>
  Object.fromEntries((await new Names(db).all()).map(({ name, standing }) => [name, standing]));
const idsIn = async (db) => Object.fromEntries((await everyRecord(db)).map(({ taxon, aphia_id }) => [taxon, aphia_id]));
const idOf = async (db, name) => (await new Names(db).all()).find((naming) => naming.name === name).id;
const namesAsked = () => worms.calls.flatMap(({ searchParams }) => searchParams.getAll('scientificnames[]'));

/** Does the oldest lookup job here, as often as asked, so that a test can stop between two. */
async function work(db, times = 1) {
  const job = await db.selectFrom('jobs').selectAll().orderBy('id').executeTakeFirstOrThrow();
  const backlog = {
    add: (task, lane) =>
      db
        .insertInto('jobs')
        .values({ lane, task: JSON.stringify(task) })
        .execute(),
  };
  const hasty = new Worms(worms.url, { pauseMs: 0, retryMs: 0, timeoutMs: 60_000 });
  for (let time = 0; time < times; time++) await new Lookups(db, backlog).perform(JSON.parse(job.task), hasty);
  await db.deleteFrom('jobs').where('id', '=', job.id).execute();
}

test(
  'WoRMS is asked only on request and once, exact matches are taken, and the rest wait for a person',
  withNames(
    RECORDS,
    async ({ db, page, actions }) => {
      assert.match((await page()).html, '1 of 6 taxa with an AphiaID');
      assert.equal(worms.calls, []);
      await actions.start({});
      await jobsDone(db);
      assert.equal(namesAsked().sort(), ['Calanus', ...TYPED.slice(1)]);
      assert.equal(await standings(db), {
        ...{ 'CALANUS sp.': 'matched', 'Oithona similis': 'matched', Nemo: 'unmatched' },
        ...{ 'Calanus finmarchicas': 'waiting', Fritillaria: 'waiting', 'Sagitta elegans': 'waiting' },
      });
      assert.equal(Object.keys((await actions.watch()).events), ['taxa-changed']);
      const { html } = await actions.show({});
      assert.match(
        html,
        /no exact match.*Several taxa.*Plantae.*not the accepted one.*Accepted as Parasagitta elegans/s,
      );
      assert.match((await actions.start({})).error.message, 'already been asked');

      await actions.choose({ taxonId: await idOf(db, 'Sagitta elegans'), aphiaId: 11 });
      await actions.decline({ taxonId: await idOf(db, 'Fritillaria') });
      await actions.enterId({ taxonId: await idOf(db, 'Nemo'), aphiaId: 1080 });
      assert.equal(await idsIn(db), {
        ...{ 'CALANUS sp.': 104152, 'Oithona similis': 106656, 'Sagitta elegans': 11, Nemo: 1080 },
        ...{ 'Calanus finmarchicas': null, Fritillaria: null, totwt: null },
      });
      assert.is((await actions.enterId({ taxonId: await idOf(db, 'Nemo'), aphiaId: -1 })).status, 422);

      await actions.reopen({ taxonId: await idOf(db, 'CALANUS sp.') });
      await actions.start({ again: true });
      await jobsDone(db);
      const { Fritillaria, 'CALANUS sp.': reopened } = await standings(db);
      assert.equal([Fritillaria, reopened, namesAsked().length], ['unmatched', 'waiting', 5]);
      assert.match((await actions.show({ show: 'matched' })).html, /Nemo.*Class · AphiaID 1080/s);
    },
    { jobs: 1 },
  ),
);

const MANY = Array.from({ length: 60 }, (_, index) => ({
  taxon: `Nemo ${'bcdfghjklm'[index % 10]}a${'npqrst'[Math.floor(index / 10)]}a`,
}));

test(
  'a dead link keeps the batches that were answered, and a job done twice asks once',
  withNames(MANY, async ({ db, page, actions }) => {
    await actions.start({});
    await actions.start({});
    await work(db, 2);
    assert.match((await actions.watch()).swaps[0].html, '25 of 60');
    worms.faults.push(() => null);
    await work(db);
    assert.match((await page()).html, /could not be reached.*25 of 60/s);
    const french = await actions.show({}, { headers: { 'Accept-Language': 'fr' } });
    assert.match(french.html, 'WoRMS est injoignable');

    worms.calls.length = 0;
    await actions.start({});
    assert.match((await page()).html, 'Asking WoRMS… 0 of 35');
    await work(db);
    await actions.stop();
    await work(db);
    assert.is(namesAsked().length, 25);
    assert.equal(await db.selectFrom('jobs').selectAll().execute(), []);
  }),
);

test(
  'with no link, the names go out in a file and the matches come back in one',
  withNames(RECORDS, async ({ db, actions }) => {
    const [header, ...asked] = (await actions.exportNames()).html.trim().split('\r\n');
    assert.equal(
      [header, ...asked.sort()],
      ['ScientificName', 'Calanus', ...TYPED.slice(1, 4), 'Oithona similis', TYPED[4]],
    );
    const load = (rows) => actions.loadFile({ file: new File([readFileSync(csvFile(rows))], 'matched.csv') });
    const returned = [
      ['ScientificName', 'AphiaID', 'Match type', 'ScientificName', 'Taxon status', 'Kingdom', 'Family'],
      ['Calanus', 104152, 'exact', 'Calanus', 'accepted', 'Animalia', 'Calanidae'],
      ['Calanus finmarchicas', 104464, 'near_1', 'Calanus finmarchicus', 'accepted', 'Animalia', 'Calanidae'],
      ['Sagitta elegans', 11, 'exact', 'Sagitta elegans', 'unaccepted', 'Animalia', 'Sagittidae'],
      ['Oithona similis', 106656, 'exact', 'Oithona similis', 'accepted', 'Animalia', 'Oithonidae'],
      ['Nemo'],
      ['Gadus', 125732, 'exact', 'Gadus', 'accepted', 'Animalia', 'Gadidae'],
    ];
    assert.match((await load([returned[0], returned[6]])).error.message, 'None of the names');
    const { html } = await load(returned);
    assert.match(html, /Taken: 1\. To choose: 2\. Not found: 1\. With an id already: 1\..*1 name in the file is/s);
    const ids = await idsIn(db);
    assert.equal([ids['CALANUS sp.'], ids['Sagitta elegans'], ids['Calanus finmarchicas']], [104152, null, null]);
    assert.match((await actions.show({ show: 'matched' })).html, 'Animalia › Oithonidae');
    assert.equal(worms.calls, []);
  }),
);

test.run();
