import { sql } from 'kysely';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { settled } from '../support/background.js';
import { ringnet } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';
import { openInstall } from '../support/workers.js';
import { countsCsv, valuesIn, valuesUpTo } from '../uploads/fixtures.js';

test('an import that is killed midway is invisible, and lands once after a restart', async () => {
  const { db, uploads, startWorker, startImport, midImport, close } = await openInstall({ data: scratchFolder() });
  try {
    // An import tallies its revision after its last record, so this holds it there for ever.
    await sql`
      create trigger stall before update of added on revisions begin
        select count(*) from (with recursive endless as (select 1 union all select 1 from endless) select 1 from endless);
      end`.execute(db);
    const killed = await startWorker({ NODE_DEBUG: 'esm' });
    const upload = await startImport(countsCsv(500));
    await midImport();
    killed.signal('SIGKILL');
    await killed.exited;
    assert.equal(await valuesIn(db), []);
    const packages = new Set(killed.log.match(/(?<=node_modules\/)[\w-]+/g));
    assert.equal(
      ['better-sqlite3', 'bullmq', 'pg'].filter((name) => packages.has(name)),
      ['better-sqlite3'],
    );

    await sql`drop trigger stall`.execute(db);
    const restarted = await startWorker();
    const { status, report } = await settled(uploads, upload);
    assert.equal([status, report.added, await valuesIn(db)], ['imported', 500, valuesUpTo(500)]);
    restarted.signal('SIGTERM');
    assert.equal(await restarted.exited, [0, null]);
  } finally {
    await close();
  }
});

test('a worker that may run no jobs is wrong usage', async () => {
  const { code, stderr } = await ringnet(['worker', '--jobs', '0', '--data', scratchFolder()]);
  assert.is(code, 2);
  assert.match(stderr, 'at least 1');
});

test.run();
