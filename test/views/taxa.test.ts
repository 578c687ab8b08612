import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { TaxaView } from '../../src/views/taxa-view.js';
import { everyRecord, importRows } from '../support/imports.js';
import { csv, untidyRows } from '../support/missions.js';
import { withServer } from '../support/server.js';

const list = 'Name,Code,AphiaID\nCalanus,58,104152\nClausocalanus,61,104161\nÉvadne 5%,70,\n';
const rule = (name, body) =>
  test(
    name,
    withServer(({ db, url }) => body(db, testClient(TaxaView, url))),
  );

rule('a list is loaded, kept when its successor is faulty, and removed', async (db, taxa) => {
  await importRows(db, untidyRows);
  const { swaps } = await taxa.actions.loadList({ file: csv(list) });
  assert.match(swaps[0].html, '3 names, 2 with an AphiaID');
  assert.match((await taxa.actions.showUnlisted()).html, /lacks 1 name.*Clausoclanus.*Clausocalanus/s);

  assert.match((await taxa.actions.loadList({ file: csv('Name,AphiaID\nA,1\nA,2\n') })).html, 'Nothing was loaded');
  const headless = await taxa.actions.loadList({ file: csv('a,b\n1,2\n') });
  assert.is(headless.status, 422);
  assert.match(headless.html, 'A taxon list needs a column headed Name');
  assert.is((await everyRecord(db))[0].aphia_id, 104152);

  await taxa.actions.removeList();
  assert.is((await everyRecord(db))[0].aphia_id, null);
  assert.match((await taxa.page()).html, 'No taxon list yet');
});

rule('the list is searched by part of a name, or by a whole code or AphiaID', async (_db, taxa) => {
  await taxa.actions.loadList({ file: csv(list) });
  for (const [search, names] of [
    ['CALANUS', ['Calanus', 'Clausocalanus']],
    ['évad', ['Évadne 5%']],
    ['%', ['Évadne 5%']],
    ['61', ['Clausocalanus']],
    ['104152', ['Calanus']],
    ['1041', []],
  ]) {
    const { html } = await taxa.actions.searchTaxa({ search });
    assert.equal(
      [...html.matchAll(/<tr><td>(.*?)</g)].map(([, name]) => name),
      names,
    );
  }
});

test.run();
