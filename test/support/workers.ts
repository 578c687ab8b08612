import { once } from 'node:events';
import { startBackground } from '../../src/background/start.js';
import { openDatabase } from '../../src/db/open.js';
import { ME, sent } from '../uploads/fixtures.js';
import { settingsAt, settled, silentLog } from './background.js';
import { spawnRingnet } from './cli.js';
import { eventually } from './eventually.js';

/** An install whose jobs are all left to `ringnet worker` processes. */
export async function openInstall(location, flags = {}) {
  const db = await openDatabase(location);
  const { uploads, attachments, close } = await startBackground(
    db,
    settingsAt(location, { ...flags, jobs: 0 }),
    silentLog,
  );
  const workers = [];
  return {
    db,
    uploads,
    attachments,
    workers,
    async startWorker(env = {}) {
      const child = spawnRingnet(['worker', '--data', location.data], { DATABASE_URL: location.databaseUrl, ...env });
      const worker = { pid: child.pid, log: '', exited: once(child, 'exit'), signal: (name) => child.kill(name) };
      child.stderr.on('data', (chunk) => (worker.log += chunk));
      workers.push(worker);
      await eventually(() => worker.log.includes('Waiting for jobs') || child.exitCode !== null);
      if (child.exitCode !== null) throw new Error(worker.log);
      return worker;
    },
    async startImport(csv) {
      const { id, revision } = await settled(uploads, await uploads.add(ME, sent(csv)));
      return uploads.startImport(ME, id, revision);
    },
    /** Waits for an import that has written records and is not yet published. */
    midImport: () =>
      eventually(() =>
        db
          .selectFrom('imports')
          .innerJoin('revisions', 'import_id', 'imports.id')
          .innerJoin('records', 'revision_id', 'revisions.id')
          .select(['imports.id', 'pid'])
          .where('imports.state', '=', 'running')
          .limit(1)
          .executeTakeFirst(),
      ),
    async close() {
      for (const worker of workers) worker.signal('SIGKILL');
      await Promise.all(workers.map(({ exited }) => exited));
      await close();
      await db.destroy();
    },
  };
}
