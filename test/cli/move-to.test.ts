import { sql } from 'kysely';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SignIns } from '../../src/accounts/sign-ins.js';
import { moveToPostgres } from '../../src/db/copy/move.js';
import { openDatabase } from '../../src/db/open.js';
import { addAccount, PASSWORD } from '../support/accounts.js';
import { ringnet } from '../support/cli.js';
import { createPostgresDatabase } from '../support/database.js';
import { startPostgres } from '../support/postgres.js';
import { rejection } from '../support/rejection.js';
import { scratchFolder } from '../support/scratch.js';

const TEXT = `<b>"R&amp;D"</b> 'é' \\ 🦐 $1`;
const FRACTIONS = [0.1 + 0.2, 1e-300, 88816.14];

let postgres;
test.before(async () => {
  postgres = await startPostgres();
});
test.after(() => postgres.stop());

async function using(location, work) {
  const db = await openDatabase(location);
  return work(db).finally(() => db.destroy());
}

async function install(fill) {
  const data = scratchFolder();
  await using({ data }, fill);
  return { data, databaseUrl: await createPostgresDatabase(postgres.url) };
}

/** Rows made from each table's own columns, so that a table added later is tested too. Row n refers to rows n. */
async function fillEveryTable(db) {
  await addAccount(db, 'Ada');
  await sql`insert into users (name) values ('second'), ('third')`.execute(db);
  await db.atomically(async () => {
    await sql`pragma defer_foreign_keys = on`.execute(db);
    for (const { name } of await db.introspection.getTables()) {
      if (name === 'users') continue;
      const { rows: columns } = await sql`select * from pragma_table_info(${name})`.execute(db);
      for (let n = 1; n <= (name === 'records' ? 1500 : 3); n++) {
        const samples = {
          integer: n,
          bigint: 2 ** 45 + n,
          'double precision': FRACTIONS[n % 3],
          text: TEXT + n,
          blob: Buffer.from([0, 255, n]),
        };
        const value = ({ type, notnull, pk }) => (n === 2 && !notnull && !pk ? null : samples[type.toLowerCase()]);
        const row = Object.fromEntries(columns.map((column) => [column.name, value(column)]));
        await db.insertInto(name).values(row).execute();
      }
    }
  });
  await db.deleteFrom('records').where('id', '=', 1500).execute();
}

async function contents(db) {
  const tables = {};
  for (const { name } of await db.introspection.getTables()) {
    tables[name] = (await db.selectFrom(name).selectAll().execute()).map((row) => JSON.stringify(row)).sort();
  }
  return tables;
}

test('every row of every table arrives, and ids and foreign keys carry on', async () => {
  const { data, databaseUrl } = await install(fillEveryTable);
  const before = await using({ data }, contents);
  const { code, stdout, stderr } = await ringnet(['move-to', databaseUrl, '--data', data]);
  assert.equal([code, stderr], [0, '']);
  assert.match(stdout, `Moved ${Object.values(before).flat().length.toLocaleString('en')} rows`);

  await using({ data, databaseUrl }, async (db) => {
    assert.equal(await contents(db), before);
    assert.ok(await new SignIns(db).attempt({ name: 'Ada', password: PASSWORD }, '192.0.2.1'));
    assert.is((await addAccount(db, 'Ben')).id, 4);
    const { rows } = await sql`select nextval(pg_get_serial_sequence('records', 'id')) as id`.execute(db);
    assert.equal(rows, [{ id: 1501 }]);
    assert.match((await rejection(new SignIns(db).start({ id: 99 }))).message, 'foreign key');
  });
  assert.equal(await using({ data }, contents), before);
});

test('a value that PostgreSQL rejects or alters stops the move, which leaves nothing behind', async () => {
  const setName = (value) => (db) => sql`update users set name = ${value}`.execute(db);
  const { data, databaseUrl } = await install(setName('a\0b'));
  assert.match((await rejection(moveToPostgres(data, databaseUrl))).message, 'Nothing was moved. The table "users"');
  await using({ data }, setName(Buffer.from('bytes')));
  assert.match((await rejection(moveToPostgres(data, databaseUrl))).message, 'reads back other values');
  await using({ data }, setName('local'));
  assert.is(await moveToPostgres(data, databaseUrl), 1);
});

test('an install that is running is refused', async () => {
  const { data, databaseUrl } = await install(async () => {});
  const { code, stderr } = await using({ data }, () => ringnet(['move-to', databaseUrl, '--data', data]));
  assert.is(code, 1);
  assert.match(stderr, 'Stop Ringnet first');
});

test('a PostgreSQL database that is in use or missing is refused', async () => {
  const { data, databaseUrl } = await install(async () => {});
  await using({ data, databaseUrl }, async (db) => {
    await addAccount(db, 'Ben');
    const before = await contents(db);
    assert.match((await rejection(moveToPostgres(data, databaseUrl))).message, 'already has tables');
    assert.equal(await contents(db), before);
  });
  assert.match((await rejection(moveToPostgres(data, `${databaseUrl}_typo`))).message, 'does not exist');
});

test.run();
