// These share one server and its workers, which are slow to start.
import { sql } from 'kysely';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { settled } from '../support/background.js';
import { eventually } from '../support/eventually.js';
import { startPostgres } from '../support/postgres.js';
import { scratchFolder } from '../support/scratch.js';
import { openInstall } from '../support/workers.js';
import { countsCsv, ME, valuesIn, valuesUpTo } from '../uploads/fixtures.js';

const postgres = await startPostgres();
const install = await openInstall({ data: scratchFolder(), databaseUrl: postgres.url });
const { db, uploads, workers, startWorker, startImport, midImport } = install;

const openGate = () => sql`delete from gate`.execute(db);
const workerOf = ({ pid }) => workers.find((worker) => worker.pid === pid);

async function landsOnce(upload) {
  const { status, report } = await settled(uploads, upload);
  assert.equal([status, report.added, await valuesIn(db)], ['imported', 200, valuesUpTo(200)]);
}

test.before(async () => {
  // An import tallies its revision after its last record, so it waits there while the gate has a row.
  await sql`
    create table gate ();
    create function wait_at_gate() returns trigger language plpgsql as $$ begin
      while exists (select from gate) loop perform pg_sleep(0.02); end loop;
      return new;
    end $$;
    create trigger stall before update of added on revisions for each row execute function wait_at_gate()`.execute(db);
  await Promise.all([startWorker(), startWorker()]);
});

test.before.each(async () => {
  await db.updateTable('missions').set({ state: 'deleted' }).execute();
  await db.updateTable('revisions').set({ state: 'discarded' }).execute();
  await sql`insert into gate default values`.execute(db);
});

test.after(async () => {
  await install.close();
  postgres.stop();
});

test('two imports into one mission take turns', async () => {
  const first = await startImport(countsCsv(200));
  await midImport();
  const second = await startImport(countsCsv(230));
  await eventually(async () => (await uploads.get(ME, second.id)).step === 'waiting');
  await openGate();
  const reports = [(await settled(uploads, first)).report, (await settled(uploads, second)).report];
  assert.equal(
    reports.map(({ added, unchanged }) => [added, unchanged]),
    [
      [200, 0],
      [30, 200],
    ],
  );
  assert.equal(await valuesIn(db), valuesUpTo(230));
});

test('when the database restarts in mid-import, the workers recover by themselves', async () => {
  const upload = await startImport(countsCsv(200));
  const broken = await midImport();
  postgres.restart();
  await eventually(() => openGate().catch(() => false));
  // Spares this test the half minute of silence after which the broken attempt gives up its turn.
  await db.updateTable('imports').set({ touched_at: 0 }).where('id', '=', broken.id).execute();
  await landsOnce(upload);
});

test('when a worker is killed in mid-import, the other takes over', async () => {
  const upload = await startImport(countsCsv(200));
  const killed = workerOf(await midImport());
  killed.signal('SIGKILL');
  assert.equal(await killed.exited, [null, 'SIGKILL']);
  assert.equal(await valuesIn(db), []);
  await openGate();
  await landsOnce(upload);
});

test('SIGTERM lets the running import finish', async () => {
  const upload = await startImport(countsCsv(200));
  const stopped = workerOf(await midImport());
  stopped.signal('SIGTERM');
  await eventually(() => stopped.log.includes('Finishing the running jobs'));
  await openGate();
  assert.equal(await stopped.exited, [0, null]);
  await landsOnce(upload);
});

test.run();
