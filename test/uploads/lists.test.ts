import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Refusal } from '../../src/base/refusal.js';
import { currentRecords } from '../../src/plankton/model/current-records.js';
import { TaxonList } from '../../src/plankton/model/taxon-list.js';
import { withBackground } from '../support/background.js';
import { seedRecords } from '../support/records.js';
import { rejection } from '../support/rejection.js';
import { sent } from './fixtures.js';

test(
  'a server that runs no jobs still loads lists from within an action, and passes on their refusals',
  withBackground({ jobs: 0, 'max-rows': 5 }, async ({ db, lists }) => {
    await seedRecords(db, [{ sample: 'S1' }]);
    const { id } = await db.selectFrom('missions').select('id').executeTakeFirstOrThrow();
    await db.atomically(() => lists.loadStations(id, sent('Sample,Latitude,Longitude\nS1,44.5,-63.25\n')));
    assert.equal(await currentRecords(db).select('latitude').execute(), [{ latitude: 44.5 }]);

    const { loaded } = await lists.loadTaxa(sent('Name,AphiaID\nCalanus,104152\n', 'C:\\lists\\taxa.csv'));
    assert.equal([loaded, (await new TaxonList(db).summary()).file], [1, 'taxa.csv']);

    const refusal = await rejection(lists.loadTaxa(sent(`Name\n${'Calanus\n'.repeat(9)}`)));
    assert.instance(refusal, Refusal);
    assert.is(refusal.kind, 'too-large');
  }),
);

test.run();
