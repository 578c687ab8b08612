import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import * as assert from 'uvu/assert';
import { eventually } from '../support/eventually.js';
import { scratchFolder } from '../support/scratch.js';
import { logLines, spawnServer } from '../support/server-process.js';
import { openInstall } from '../support/workers.js';
import { Importer } from './importer.js';
import { TodoWriter } from './todo-writer.js';

// A moment is a stage of an import and a delay, since a time alone would mean another moment on every machine.
const STAGES = [/^pending|^processing/, /^importing/, /^importing, storing/, /^importing, storing/];
const LONGEST_DELAY_MS = 250;

/** Gives whole numbers below a limit, the same ones for the same seed. */
function seeded(seed) {
  let count = 0;
  return (limit) => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() % limit;
}

/** Kills a server again and again while it takes to-do writes and imports. Throws at the first fault in the data. */
export async function survive({ kills, seed, spawn = undefined, onKill = () => {} }) {
  const location = { data: scratchFolder() };
  const install = await openInstall(location);
  const { db } = install;
  const importer = new Importer(install);
  const writers = ['a', 'b', 'c'].map((name) => new TodoWriter(name, seeded(`${seed} ${name}`)));
  const below = seeded(seed);

  async function liveUntil(isTime, delay = 0) {
    const server = await spawnServer(location, { RINGNET_JOBS: '1', RINGNET_LOG_LEVEL: 'warn' }, spawn);
    const counts = writers.map(({ acknowledged }) => acknowledged);
    const writing = Promise.all(writers.map((writer) => writer.writeUntilCutOff(server.url)));
    const waiting = eventually(async () => {
      await importer.advance();
      return writers.every(({ acknowledged }, i) => acknowledged > counts[i]) && isTime();
    }).then(() => sleep(delay));
    await Promise.race([waiting, writing]).finally(() => server.stop());
    assert.equal(await server.exited, [null, 'SIGKILL'], server.log);
    await writing;
    // A job that is killed often enough gives up, and the importer retries it.
    assert.equal(
      logLines(server).filter(({ failure }) => failure !== 'kept-failing'),
      [],
    );
    for (const party of [importer, ...writers]) await party.check(db);
    // Spares the wait for the dead server's leases to run out.
    await db.updateTable('jobs').set({ due_at: 0 }).execute();
  }

  try {
    for (let kill = 1; kill <= kills; kill++) {
      const stage = STAGES[below(STAGES.length)];
      // The stage that the last server died in counts only once it has been left.
      let stale = await importer.stage();
      await liveUntil(async () => {
        const now = await importer.stage();
        if (now !== stale) stale = undefined;
        return !stale && stage.test(now);
      }, below(LONGEST_DELAY_MS));
      onKill(kill, await importer.stage());
    }
    const interrupted = importer.finished;
    await liveUntil(() => importer.finished > interrupted);
    assert.equal((await sql`select * from pragma_integrity_check`.execute(db)).rows, [{ integrity_check: 'ok' }]);
  } finally {
    await install.close();
  }
  const total = (figure) => writers.reduce((sum, writer) => sum + writer[figure], 0);
  const { finished: imports, retried } = importer;
  return { writes: total('acknowledged'), storedUnanswered: total('storedUnanswered'), imports, retried };
}
