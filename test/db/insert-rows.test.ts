import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { insertRows, insertWithIds } from '../../src/db/insert-rows.js';
import { blockColumns } from '../../src/db/stored-forms.js';
import { withDatabase } from '../support/database.js';
import { rejection } from '../support/rejection.js';

const COLUMNS = ['revision_id', 'sighting_id', 'category_id', 'row', 'value', 'comment'];
const piece = fc.constantFrom('\\', '\t', '\n', '\r', 'N', '.', '\\N', '\\.', '"', "'", ' ', 'é', '🦐', 'x41');
const text = fc.array(piece).map((pieces) => pieces.join(''));
// Adding 0 turns -0 into 0.
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);

test(
  'any text and number comes back as it went in, under the id that was given for its row',
  withDatabase(async (db) => {
    const own = fc.sample(fc.tuple(fc.option(number), fc.option(text)), { seed: 1, numRuns: 450 });
    const rows = own.map((values, row) => [1, 2, 3, row, ...values]);
    const ids = [];
    for (const some of [rows.slice(0, 1), [], rows.slice(1)])
      ids.push(...(await insertWithIds(db, 'records', COLUMNS, some)));
    const stored = await db
      .selectFrom('records')
      .select(['id', ...COLUMNS])
      .orderBy('id')
      .execute();
    assert.equal(
      stored.map(Object.values),
      rows.map((row, index) => [ids[index], ...row]),
    );
  }),
);

test(
  'so does every byte',
  withDatabase(async (db) => {
    const bytes = Buffer.from([...Array(256).keys()]);
    const blobs = [bytes, bytes.subarray(9, 14), bytes.subarray(92), Buffer.from('\\x'), Buffer.from([0])];
    await insertRows(db, 'record_blocks', blockColumns, [[1, 2, ...blobs]]);
    const stored = await db.selectFrom('record_blocks').select(blockColumns).execute();
    assert.equal(stored.map(Object.values), [[1, 2, ...blobs]]);
  }),
);

test(
  'a row that is turned down takes its transaction with it, and the next one works',
  withDatabase(async (db) => {
    const good = Array(5000).fill([1, 2, 3, 4, 5, 'six']);
    const failing = db.atomically(() => insertRows(db, 'records', COLUMNS, [good[0], [null, 2, 3, 4, 5, ''], ...good]));
    assert.match((await rejection(failing)).message, 'revision_id');
    await insertRows(db, 'records', COLUMNS, good.slice(0, 2));
    assert.is((await db.selectFrom('records').select('id').execute()).length, 2);
  }),
);

test.run();
