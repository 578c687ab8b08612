import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { sql } from 'kysely';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openDatabase } from '../../src/db/open.js';
import { testClient } from '../../src/hx/testing.js';
import { uploadFolder } from '../../src/uploads/store/folder.js';
import { LoaderView } from '../../src/views/loader-view.js';
import { TodoView } from '../../src/views/todo-view.js';
import { main } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer, withServer } from '../support/server.js';
import { spawnServer } from '../support/server-process.js';
import { tusClient } from '../support/tus.js';
import { countsCsv, sent } from '../uploads/fixtures.js';

const CLEAR = /disk.* full.* Free some space/;

/** Adds long notes until one is refused. Each has a key of its own, so that it can be sent again. */
async function fillWithNotes(url) {
  await testClient(TodoView, url).actions.createNewItem();
  for (let stored = 0; stored < 1000; stored++) {
    const note = [{ itemId: 1, text: 'n'.repeat(10_000) }, { headers: { 'Idempotency-Key': `note ${stored}` } }];
    const sendTo = (origin) => testClient(TodoView, origin).actions.addNote(...note);
    const refused = await sendTo(url);
    if (refused.status !== 200) return { stored, refused, sendTo };
  }
  assert.unreachable('The disk never filled up.');
}

async function assertWhole(db, notes) {
  assert.is((await db.selectFrom('todo_notes').select('id').execute()).length, notes);
  assert.equal((await sql`select * from pragma_integrity_check`.execute(db)).rows, [{ integrity_check: 'ok' }]);
}

test(
  'a database with no room refuses a write clearly, still reads, and takes the write once there is room',
  withServer(async ({ db, url, logged }) => {
    const allowPages = (count) => sql`pragma max_page_count = ${sql.lit(count)}`.execute(db);
    const [{ page_count }] = (await sql`pragma page_count`.execute(db)).rows;
    await allowPages(page_count + 40);
    const { stored, refused, sendTo } = await fillWithNotes(url);
    assert.match(refused.error.message, CLEAR);
    const errors = logged.filter(({ level }) => level === 'error').map(({ msg, action }) => [msg, action]);
    assert.equal([refused.status, errors], [507, [['The disk is full', 'addNote']]]);
    await assertWhole(db, stored);
    assert.is((await testClient(TodoView, url).page()).status, 200);
    await allowPages(1_000_000);
    assert.is((await sendTo(url)).status, 200);
    await assertWhole(db, stored + 1);
  }),
);

test('a server that can write to no file, its log included, says so, stays up and loses nothing', async () => {
  const data = scratchFolder();
  const csv = countsCsv(100_000);
  const log = path.join(data, 'log');
  writeFileSync(log, csv);
  // 2 or 4 MB, by the shell's size of a block. Both the log and the sheet are larger.
  const limited = (args, env) =>
    spawn(
      'sh',
      ['-c', 'ulimit -f 4096 && exec "$@" 2>>"$0"', log, process.execPath, ...process.execArgv, main, ...args],
      {
        env: { ...process.env, ...env },
      },
    );
  const db = await openDatabase({ data });
  const full = await spawnServer({ data }, {}, limited);
  let roomy: Awaited<ReturnType<typeof startTestServer>> | undefined;
  try {
    const address = (await tusClient(full.url).begin('counts.csv', csv.length)).headers.get('Location');
    assert.match(await (await tusClient(full.url).append(address, 0, csv)).text(), CLEAR);
    // Only the last bytes of this one do not fit.
    const barelyOver = sent(csv.slice(0, (await tusClient(full.url).received(address)) + 10));
    assert.is((await testClient(LoaderView, full.url).actions.addFiles({ files: [barelyOver] })).status, 507);
    const { stored, refused, sendTo } = await fillWithNotes(full.url);
    assert.match(refused.error.message, CLEAR);
    assert.is((await testClient(TodoView, full.url).page()).status, 200);
    await full.stop();
    await assertWhole(db, stored);

    roomy = await startTestServer({ data });
    assert.is((await sendTo(roomy.url)).status, 200);
    await assertWhole(db, stored + 1);
    const offset = await tusClient(roomy.url).received(address);
    assert.is((await tusClient(roomy.url).append(address, offset, csv.slice(offset))).status, 204);
    const { file } = await db.selectFrom('uploads').select('file').executeTakeFirstOrThrow();
    assert.ok(readFileSync(path.join(uploadFolder(data), file), 'utf8') === csv);
  } finally {
    await Promise.all([full.stop(), roomy?.stop(), db.destroy()]);
  }
});

test.run();
