import type { Database } from '../db/database.js';
import type { Job } from '../jobs/backlog.js';
import type { Failure } from '../jobs/runner.js';
import { failLookup } from '../plankton/naming/lookups.js';
import { settleThumbnail } from './attachments/thumbnail.js';
import { Hold } from './sheets/hold.js';
import { Task } from './task.js';
import { words } from './words.js';

const REASONS = { 'out-of-memory': words.outOfMemory, 'kept-failing': words.keptFailing };

/** Records why a job's upload or attachment will not be finished. */
export async function giveUp(db: Database, job: Job, failure: Failure): Promise<void> {
  const { data: task } = Task.safeParse(job.task);
  if (!task || task.name === 'sweep') return;
  if (task.name === 'lookup') await failLookup(db, task);
  else if (task.name === 'thumbnail') await settleThumbnail(db, task.attachmentId, null);
  else await new Hold(db, task).fail(words.inJob({ reason: REASONS[failure](), job: job.id }));
}
