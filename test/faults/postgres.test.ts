// What Ringnet assumes of PostgreSQL and BullMQ, on a real server. Only a side that is meant to give up is impatient.
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:net';
import { sql } from 'kysely';
import pg from 'pg';
import { pino } from 'pino';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { startBackground } from '../../src/background/start.js';
import { moveToPostgres } from '../../src/db/copy/move.js';
import { Database } from '../../src/db/database.js';
import { openDatabase } from '../../src/db/open.js';
import { openPostgres } from '../../src/db/postgres.js';
import { explain } from '../../src/http/explain.js';
import { Backlog } from '../../src/jobs/backlog.js';
import { openQueue } from '../../src/jobs/open-queue.js';
import { jobsDone, settingsAt, silentLog } from '../support/background.js';
import { createPostgresDatabase } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { startPostgres } from '../support/postgres.js';
import { rejection } from '../support/rejection.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer } from '../support/server.js';
import { startTcpRelay } from '../support/tcp-relay.js';

const IMPATIENT = { connections: 4, timeoutMs: 500 };

const postgres = await startPostgres();
const data = scratchFolder();
const db = await openDatabase({ data, databaseUrl: postgres.url });
const closers = [];

const kept = (thing, close) => closers.push(() => thing[close]()) && thing;
const connectTo = (url, limits = IMPATIENT) => kept(new Database(openPostgres(url, limits)), 'destroy');
const statusOf = async (failing) => explain(await rejection(failing))?.status;
const withOptions = (options) => `${postgres.url}?options=${encodeURIComponent(options)}`;

/** Takes a lock, and then says nothing until it is told to go on. */
async function holdSilently(holder) {
  const signals = new EventEmitter();
  const outcome = holder
    .exclusively('missions', async () => {
      signals.emit('held');
      await once(signals, 'go on');
      await sql`select 1`.execute(holder);
    })
    .catch((error) => error);
  await Promise.race([once(signals, 'held'), outcome]);
  return () => {
    signals.emit('go on');
    return outcome;
  };
}

/** A worker that does each job by removing it. */
async function startWorker(databaseUrl, through = db) {
  const backlog = new Backlog(through);
  const queue = await openQueue(backlog, { data, databaseUrl, databaseLimits: IMPATIENT }, silentLog);
  queue.work('quick', 1, (id) => new Backlog(db).remove(id));
  return queue;
}

async function jobRuns() {
  await new Backlog(db).add({}, 'quick');
  await jobsDone(db);
}

test.after.each(async () => {
  for (const close of closers.splice(0).reverse()) await close();
});

test.after(async () => {
  await db.destroy();
  postgres.stop();
});

test('a process that goes silent in a transaction loses its locks, and may try again when it wakes', async () => {
  const wake = await holdSilently(connectTo(postgres.url));
  assert.is(await db.exclusively('missions', async () => 'had its turn'), 'had its turn');
  assert.is(explain(await wake())?.status, 503);
});

test('so does one that goes silent within a COPY, which no timeout of the server ends', async () => {
  const holder = kept(new pg.Client(postgres.url), 'end').on('error', () => {});
  await holder.connect();
  await holder.query("begin; select pg_advisory_xact_lock(hashtextextended('missions', 0))");
  const copy = new pg.Query('copy "todos" ("name") from stdin');
  const ended = once(copy, 'error');
  await new Promise((asked) => holder.query(Object.assign(copy, { handleCopyInResponse: asked })));
  const waiter = connectTo(postgres.url);
  const hasTurn = () => waiter.exclusively('missions', async () => true).catch(() => false);
  await eventually(hasTurn);
  assert.is((await ended)[0].code, '57P01');
});

test('a wait for a lock ends with 503, and gives its connection back', async () => {
  const wake = await holdSilently(db);
  const waiter = connectTo(postgres.url, { ...IMPATIENT, connections: 1 });
  assert.is(await statusOf(waiter.exclusively('missions', async () => {})), 503);
  assert.is((await sql`select 1`.execute(waiter)).rows.length, 1);
  assert.is(await wake(), undefined);
});

test('a slow query is waited for, and one on a dead connection is not', async () => {
  const relay = kept(await startTcpRelay(postgres.url), 'close');
  const behind = connectTo(relay.url);
  assert.is((await sql`select pg_sleep(1.2)`.execute(behind)).rows.length, 1);
  relay.silence();
  assert.is(await statusOf(sql`select 1`.execute(behind)), 503);
  assert.is((await sql`select 1`.execute(behind)).rows.length, 1);
});

test('jobs go on after every connection has died silently, and the worker can still be stopped', async () => {
  const relay = kept(await startTcpRelay(postgres.url), 'close');
  const worker = await startWorker(relay.url, connectTo(relay.url));
  await jobRuns();
  relay.silence();
  await jobRuns();
  relay.silence();
  await worker.close();
});

test('jobs run when the URL has options of its own', async () => {
  kept(await startWorker(withOptions('-c statement_timeout=600000 -c search_path=public')), 'close');
  await jobRuns();
});

test('a server keeps within --database-connections', async () => {
  const url = await createPostgresDatabase(postgres.url);
  const server = kept(await startTestServer({ 'database-url': url, 'database-connections': 2 }), 'stop');
  const pages = Array.from({ length: 30 }, (_, i) => fetch(`${server.url}/${i % 2 ? 'todos' : 'records'}`));
  assert.equal(new Set((await Promise.all(pages)).map(({ status }) => status)), new Set([200]));
  const { rows } = await sql`
    select from pg_stat_activity where backend_type = 'client backend' and datname = ${new URL(url).pathname.slice(1)}
  `.execute(db);
  assert.ok(rows.length <= 2 + 1 + 5, `${rows.length} connections`);
});

test('a role that may not create a schema is told so, before anything is moved', async () => {
  const owners = await createPostgresDatabase(postgres.url);
  const client = kept(new pg.Client(owners), 'end');
  await client.connect();
  await client.query('create role guest login; grant all on schema public to guest');
  const databaseUrl = owners.replace('postgres@', 'guest@');
  const source = scratchFolder();
  await (await openDatabase({ data: source })).destroy();

  assert.match((await rejection(moveToPostgres(source, databaseUrl))).message, /lacks rights.*OWNER TO/);
  assert.equal((await client.query("select from pg_tables where schemaname = 'public'")).rows, []);
  assert.match((await rejection(startWorker(databaseUrl))).message, /lacks rights.*permission denied/);
});

test('a new database that is not UTF8 is refused, and one that holds an install opens with a warning', async () => {
  const client = kept(new pg.Client(postgres.url), 'end');
  await client.connect();
  await client.query("create database ascii encoding 'SQL_ASCII' template template0");
  const location = { data, databaseUrl: new URL('ascii', postgres.url).href };
  assert.match((await rejection(openDatabase(location))).message, /encoding is SQL_ASCII.*UTF8/);

  const databaseUrl = await createPostgresDatabase(postgres.url);
  await (await openDatabase({ data, databaseUrl })).destroy();
  await client.query('update pg_database set encoding = 0 where datname = $1', [
    new URL(databaseUrl).pathname.slice(1),
  ]);
  const [old, logged] = [kept(await openDatabase({ data, databaseUrl }), 'destroy'), []];
  const log = pino({}, { write: (line) => logged.push(line) });
  kept(await startBackground(old, settingsAt({ data, databaseUrl }, { jobs: 0 }), log), 'close');
  assert.match(logged.join(), 'encoding is SQL_ASCII');
});

test('a missing socket, a vanished name and a standby are all 503, and a missing file is not', async () => {
  const stopped = connectTo(`postgres://postgres@localhost/postgres?host=${encodeURIComponent(scratchFolder())}`);
  assert.is(await statusOf(sql`select 1`.execute(stopped)), 503);
  const standby = connectTo(withOptions('-c default_transaction_read_only=on'), { connections: 1, timeoutMs: 60_000 });
  const backend = async () => (await sql`select pg_backend_pid() as pid`.execute(standby)).rows[0].pid;
  const first = await backend();
  assert.is(await statusOf(standby.deleteFrom('jobs').execute()), 503);
  assert.is.not(await backend(), first);
  assert.is(explain(Object.assign(new Error(), { code: 'ENOTFOUND' })).status, 503);
  assert.is(explain(Object.assign(new Error(), { code: 'ENOENT', syscall: 'open' })), undefined);
});

test("a pooler's refusal of the connection is explained", async () => {
  const fields = Buffer.from('SFATAL\0C08P01\0Munsupported startup parameter in options: search_path\0\0');
  const refusal = Buffer.concat([Buffer.from([0x45, 0, 0, 0, fields.length + 4]), fields]);
  const pooler = createServer((socket) => socket.on('error', () => {}).once('data', () => socket.end(refusal)));
  await once(kept(pooler, 'close').listen(0, '127.0.0.1'), 'listening');
  const { message } = await rejection(startWorker(`postgres://postgres@127.0.0.1:${pooler.address().port}/postgres`));
  assert.match(message, 'direct connection');
});

test.run();
