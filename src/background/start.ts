import type { Logger } from 'pino';
import type { Database } from '../db/database.js';
import { encodingFault } from '../db/fitness.js';
import { Backlog } from '../jobs/backlog.js';
import { openQueue } from '../jobs/open-queue.js';
import { Routine } from '../jobs/routine.js';
import { Runner } from '../jobs/runner.js';
import { Lookups } from '../plankton/naming/lookups.js';
import type { Settings } from '../settings.js';
import { Attachments } from '../uploads/attachments/attachments.js';
import type { UploadContext } from '../uploads/context.js';
import { giveUp } from '../uploads/give-up.js';
import { Lists } from '../uploads/lists/lists.js';
import { threadMemoryMb } from '../uploads/memory.js';
import { Uploads } from '../uploads/sheets/uploads.js';
import { Files } from '../uploads/store/files.js';
import { openStorage } from '../uploads/store/storage.js';
import { sweepTemporary } from '../uploads/sweep.js';
import type { Task } from '../uploads/task.js';
import { Transfers } from '../uploads/transfers.js';

const SWEEP_MS = 10 * 60_000;

export interface Background {
  readonly uploads: Uploads;
  readonly attachments: Attachments;
  readonly transfers: Transfers;
  readonly lists: Lists;
  readonly lookups: Lookups;
  /** Where a form parser should put its temporary files. */
  readonly temporaryFolder: string;
  /** Waits for the jobs that this process is running. Call it before closing the database. */
  close(): Promise<void>;
}

/** Opens the job queue and the stores that use it. Unless `settings.jobs` is 0, this process runs jobs too. */
export async function startBackground(db: Database, settings: Settings, log: Logger): Promise<Background> {
  const fault = await encodingFault(db);
  if (fault) log.warn(fault);
  const files = new Files(db, await openStorage(settings));
  const backlog = new Backlog<Task>(db, () => queue.wake());
  const queue = await openQueue(backlog, settings, log);
  const context = { db, files, backlog, settings };
  const [uploads, attachments] = [new Uploads(context), new Attachments(context)];
  const lists = new Lists(db, settings, files, log);
  const runner = settings.jobs > 0 ? startRunner(context, settings, log) : undefined;
  runner?.workOn(queue);
  const sweeps = startSweeps(runner ? () => backlog.add({ name: 'sweep' }, 'long') : () => sweepTemporary(files), log);

  return {
    uploads,
    attachments,
    transfers: new Transfers(context, uploads, attachments),
    lists,
    lookups: new Lookups(db, backlog),
    temporaryFolder: files.temporary,
    async close() {
      await sweeps.stop();
      await queue.close();
      await Promise.all([runner?.close(), lists.close()]);
    },
  };
}

function startRunner({ db, backlog }: UploadContext, settings: Settings, log: Logger): Runner {
  return new Runner(
    backlog,
    {
      thread: new URL('./job-thread.js', import.meta.url),
      workerData: settings,
      memoryMb: threadMemoryMb(settings.limits),
      atOnce: settings.jobs,
      giveUp: (job, failure) => giveUp(db, job, failure),
    },
    log,
  );
}

function startSweeps(sweep: () => Promise<void>, log: Logger): Routine {
  const sweeps = new Routine(SWEEP_MS, sweep, (err) => log.warn({ err }, 'A sweep could not be started'));
  // A laptop's server may never run for a whole interval.
  sweeps.runSoon();
  return sweeps;
}
