import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeQuery } from '../../../src/plankton/exploring/record-query.js';
import { SavedFilters } from '../../../src/plankton/exploring/saved-filters.js';
import { withDatabase } from '../../support/database.js';
import { rejection } from '../../support/rejection.js';

const calanus = decodeQuery('filter=taxon:contains:calanus&sort=-value');
const unstaged = decodeQuery('filter=stage:empty');

test(
  'keeps sets by name, and replaces one of the same name',
  withDatabase(async (db) => {
    const saved = new SavedFilters(db);
    await saved.save(1, 'Set 10', calanus);
    await saved.save(1, 'Set 2', calanus);
    await saved.save(1, 'Set 2', unstaged);
    assert.equal(
      (await saved.list(1)).map(({ name, query }) => [name, query]),
      [
        ['Set 2', unstaged],
        ['Set 10', calanus],
      ],
    );
    assert.match((await rejection(saved.save(1, 'Nothing', { filters: [] }))).message, 'no filters to save');
  }),
);

test(
  "one user neither sees nor removes another's",
  withDatabase(async (db) => {
    const other = await db.insertInto('users').values({ name: 'other' }).returning('id').executeTakeFirstOrThrow();
    const saved = new SavedFilters(db);
    const { id } = await saved.save(1, 'Mine', calanus);
    assert.equal(await saved.list(other.id), []);
    assert.is((await rejection(saved.remove(other.id, id))).kind, 'missing');
    await saved.remove(1, id);
    assert.equal(await saved.list(1), []);
  }),
);

test.run();
