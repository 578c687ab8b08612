import type { Logger } from 'pino';
import type { Backlog } from './backlog.js';
import type { Queue } from './queue.js';
import { TableQueue } from './table-queue.js';

/** A SQLite install never loads BullMQ. */
export async function openQueue(backlog: Backlog, databaseUrl: string | undefined, log: Logger): Promise<Queue> {
  if (!databaseUrl) return new TableQueue(backlog, log);
  const { BullQueue } = await import('./bull-queue.js');
  return BullQueue.open(backlog, databaseUrl, log);
}
