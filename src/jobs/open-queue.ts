import type { Logger } from 'pino';
import { type DatabaseLocation, DEFAULT_LIMITS } from '../db/open.js';
import type { Backlog } from './backlog.js';
import type { Queue } from './queue.js';
import { TableQueue } from './table-queue.js';

/** A SQLite install never loads BullMQ. */
export async function openQueue(backlog: Backlog, location: DatabaseLocation, log: Logger): Promise<Queue> {
  const { databaseUrl, databaseLimits = DEFAULT_LIMITS } = location;
  if (!databaseUrl) return new TableQueue(backlog, log);
  const { BullQueue } = await import('./bull-queue.js');
  return BullQueue.open(backlog, databaseUrl, databaseLimits.timeoutMs, log);
}
