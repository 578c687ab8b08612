// These share two servers and two workers, which are slow to start.
import { once } from 'node:events';
import { sql } from 'kysely';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openDatabase } from '../../src/db/open.js';
import { explain } from '../../src/http/explain.js';
import { testClient } from '../../src/hx/testing.js';
import { LoaderView } from '../../src/views/loader-view.js';
import { SignInView } from '../../src/views/sign-in-view.js';
import { SignOutView } from '../../src/views/sign-out-view.js';
import { TodoView } from '../../src/views/todo-view.js';
import { addAccount, cookieFor, cookieIn, PASSWORD } from '../support/accounts.js';
import { spawnRingnet } from '../support/cli.js';
import { eventually } from '../support/eventually.js';
import { startPostgres } from '../support/postgres.js';
import { scratchFolder } from '../support/scratch.js';
import { logLines, spawnServer } from '../support/server-process.js';
import { tusClient } from '../support/tus.js';
import { countsCsv } from '../uploads/fixtures.js';

const postgres = await startPostgres();
const location = { data: scratchFolder(), databaseUrl: postgres.url };
let [workers, servers, db, cookie] = [[], [], undefined, ''];

function spawnWorker() {
  const child = spawnRingnet(['worker', '--data', location.data], { DATABASE_URL: postgres.url });
  const worker = { child, log: '', exited: once(child, 'close') };
  child.stderr.on('data', (chunk) => (worker.log += chunk));
  return worker;
}

// The key is the name.
const add = ({ url }, name) =>
  testClient(TodoView, url, { headers: { cookie, 'Idempotency-Key': name } }).actions.createNewItem({ name });
const timesStored = async (name) =>
  (await db.selectFrom('todos').select('id').where('name', '=', name).execute()).length;
const healthOf = async ({ url }) => (await fetch(`${url}/healthz`)).status;

const closeGate = () => sql`insert into gate default values`.execute(db);
const openGate = () => sql`delete from gate`.execute(db);
async function heldUp(writes) {
  const waiting = sql`select from pg_stat_activity where wait_event in ('PgSleep', 'advisory') and query ~ 'todos|advisory'`;
  await eventually(async () => (await waiting.execute(db)).rows.length >= writes);
}

test.before(async () => {
  workers = [spawnWorker(), spawnWorker()];
  servers = await Promise.all([spawnServer(location), spawnServer(location)]);
  db = await openDatabase(location);
  cookie = await cookieFor(db, await addAccount(db, 'Ada'));
  await sql`
    create table gate ();
    create function wait_at_gate() returns trigger language plpgsql as $$ begin
      while exists (select from gate) loop perform pg_sleep(0.02); end loop;
      return new;
    end $$;
    create trigger stall before insert on todos for each row execute function wait_at_gate()`.execute(db);
});

test.after(async () => {
  for (const { child } of workers) child.kill('SIGKILL');
  await Promise.all([...workers.map(({ exited }) => exited), ...servers.map((server) => server.stop())]);
  await db?.destroy();
  postgres.stop();
});

test('all four start at once on an empty database, with no complaint', async () => {
  for (const worker of workers)
    await eventually(() => worker.log.includes('Waiting for jobs') || worker.child.exitCode);
  assert.equal(
    [...servers, ...workers].flatMap(logLines).filter(({ level }) => level !== 'info'),
    [],
  );
  assert.equal(await Promise.all(servers.map(healthOf)), [200, 200]);
});

test('a repeat sent to the other server writes once, also when the two race', async () => {
  const inTurn = [await add(servers[0], 'Nets'), await add(servers[1], 'Nets')];
  await closeGate();
  const racing = Promise.all(servers.map((server) => add(server, 'Jars')));
  await heldUp(2);
  await openGate();
  for (const [one, other] of [inTurn, await racing])
    assert.equal([one.status, other.status, one.html], [200, 200, other.html]);
  assert.equal([await timesStored('Nets'), await timesStored('Jars')], [1, 1]);
});

test('a sign-in, a sign-out and a rate limit hold on both', async () => {
  const [one, other] = servers.map(({ url }) => url);
  const signIn = (url, name) => testClient(SignInView, url).actions.signIn({ name, password: PASSWORD });
  const headers = { cookie: cookieIn(await signIn(one, 'Ada')) };
  assert.is((await testClient(TodoView, other, { headers }).page()).status, 200);
  await testClient(SignOutView, other, { headers }).actions.signOut();
  assert.is((await testClient(TodoView, one, { headers }).page()).status, 302);

  const guesses = await Promise.all(Array.from({ length: 12 }, (_, i) => signIn(i % 2 ? one : other, 'Nobody')));
  assert.equal(guesses.map(({ status }) => status).sort(), [...Array(10).fill(422), 429, 429]);
});

test('while the database is away both say so, and a write that it cut off lands once afterwards', async () => {
  await closeGate();
  const cutOff = add(servers[0], 'Lids');
  await heldUp(1);
  await postgres.whileDown(async () => {
    assert.equal([(await cutOff).status, (await add(servers[1], 'Lids')).status], [503, 503]);
    assert.equal(await Promise.all(servers.map(healthOf)), [503, 503]);
  });
  await openGate();
  assert.equal(await Promise.all(servers.map(healthOf)), [200, 200]);
  for (const server of servers) assert.is((await add(server, 'Lids')).status, 200);
  assert.is(await timesStored('Lids'), 1);
});

test('a restart between two statements of a write is also one to try again after', async () => {
  const failure = await db
    .atomically(async () => {
      await closeGate();
      await postgres.whileDown(() => eventually(async () => (await healthOf(servers[0])) === 503));
      await closeGate();
    })
    .catch((error) => error);
  assert.is(explain(failure)?.status, 503, String(failure));
});

test('an upload goes on at either server, and both show how far it is', async () => {
  const csv = countsCsv(120);
  const [one, other] = servers.map(({ url }) => tusClient(url, { cookie }));
  const address = (await one.begin('counts.csv', csv.length)).headers.get('Location');
  await one.append(address, 0, csv.slice(0, 1000));
  assert.equal([await one.received(address), await other.received(address)], [1000, 1000]);
  await other.append(address, 1000, csv.slice(1000));
  const lists = () =>
    Promise.all(
      servers.map(({ url }) =>
        testClient(LoaderView, url, { headers: { cookie } }).actions.watchList({ uploadIds: [1] }),
      ),
    );
  await eventually(() => db.selectFrom('uploads').select('id').where('status', '=', 'checked').executeTakeFirst());
  for (const { swaps } of await lists()) assert.match(swaps[0].html, /counts\.csv.*Ready/s);
  await db.updateTable('uploads').set({ status: 'importing', step: 'storing', rows_done: 77 }).execute();
  for (const { swaps } of await lists()) assert.match(swaps[0].html, /77 of 120/);
});

test.run();
