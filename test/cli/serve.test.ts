import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { sql } from 'kysely';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openDatabase } from '../../src/db/open.js';
import { testClient } from '../../src/hx/testing.js';
import { SignInView } from '../../src/views/sign-in-view.js';
import { TodoView } from '../../src/views/todo-view.js';
import { addAccount, cookieIn, PASSWORD } from '../support/accounts.js';
import { ringnet } from '../support/cli.js';
import { eventually } from '../support/eventually.js';
import { scratchFolder } from '../support/scratch.js';
import { logLines, spawnServer } from '../support/server-process.js';
import { storedTodos } from '../support/todos.js';

/** Wraps a test so that it gets a SQLite install, and a way to start servers on it. */
const withInstall = (body) => async () => {
  const location = { data: scratchFolder() };
  const db = await openDatabase(location);
  const servers = [];
  const serve = async (env) => servers[servers.push(await spawnServer(location, env)) - 1];
  try {
    await body({ db, serve });
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
    await db.destroy();
  }
};

test(
  'a reply is replayed after kill -9, by a server that loads nothing of PostgreSQL',
  withInstall(async ({ db, serve }) => {
    const add = ({ url }) =>
      testClient(TodoView, url, { headers: { 'Idempotency-Key': 'one' } }).actions.createNewItem({ name: 'Nets' });
    const killed = await serve({ NODE_DEBUG: 'esm', RINGNET_JOBS: '1' });
    const first = await add(killed);
    await killed.stop();
    const repeat = await add(await serve());
    assert.equal([repeat.status, repeat.html], [200, first.html]);
    assert.equal((await storedTodos({ db })).open, ['Nets']);

    const packages = new Set(killed.log.match(/(?<=node_modules\/)[\w-]+/g));
    assert.equal(
      [...packages].filter((name) => /^(better-sqlite3$|bullmq|pg)/.test(name)),
      ['better-sqlite3'],
    );
  }),
);

test(
  'SIGTERM takes no new request, lets a running one finish, and exits 0',
  withInstall(async ({ db, serve }) => {
    const server = await serve();
    const running = request(`${server.url}/todos`, {
      method: 'POST',
      headers: { 'HQ-HX-Action': 'createNewItem', 'Content-Type': 'application/json', Expect: '100-continue' },
    });
    await once(running, 'continue');
    const exited = server.stop('SIGTERM');
    await eventually(() => fetch(`${server.url}/healthz`).then(() => false, Boolean));
    const [response] = await once(running.end('{"name":"Nets"}'), 'response');
    assert.equal([response.resume().statusCode, await exited], [200, [0, null]]);
    assert.equal((await storedTodos({ db })).open, ['Nets']);
  }),
);

test(
  "the log is JSON, with a failure's action and reference and no secret; /healthz needs no sign-in",
  withInstall(async ({ db, serve }) => {
    const server = await serve();
    await addAccount(db, 'Ada');
    const health = await fetch(`${server.url}/healthz`);
    assert.equal([health.status, await health.json()], [200, { status: 'ok' }]);

    const { signIn } = testClient(SignInView, server.url).actions;
    const cookie = cookieIn(await signIn({ name: 'Ada', password: PASSWORD }));
    await signIn({ name: PASSWORD, password: PASSWORD });
    await sql`create trigger break before insert on sign_ins begin select raise(abort, 'Broken'); end`.execute(db);
    const failed = await signIn({ name: 'Ada', password: PASSWORD }, { headers: { cookie } });
    await server.stop('SIGTERM');

    const { action, reference, err } = logLines(server).find(({ level }) => level === 'error');
    assert.equal([failed.status, action, err.message], [500, 'signIn', 'Broken']);
    assert.is(failed.html, `Something went wrong on the server. Reference: ${reference}`);
    for (const secret of [...PASSWORD.split(' '), cookie.split('=')[1], 'scrypt$'])
      assert.not.match(server.log, secret);
  }),
);

test('with no account, an address beyond this computer is refused before any attempt to listen', async () => {
  // An attempt would fail on this port, with another message.
  const occupier = createServer().listen(0, '127.0.0.1');
  await once(occupier, 'listening');
  const flags = ['--data', scratchFolder(), '--host', '0.0.0.0', '--port', String(occupier.address().port)];
  const { code, stdout, stderr } = await ringnet(['serve', ...flags]).finally(() => occupier.close());
  assert.equal([code, stdout], [1, '']);
  assert.match(stderr, /will not listen on 0\.0\.0\.0.*ringnet user add NAME/s);
});

test.run();
