import type { Lane } from '../db/tables/jobs.js';

/** How long a worker may be silent before its jobs go to another. */
export const LEASE_MS = 5000;

/** Hands each job of a backlog to one worker at a time, again and again until it leaves the backlog. */
export interface Queue {
  /** Has this process work on `atOnce` of a lane's jobs at a time. */
  work(lane: Lane, atOnce: number, attempt: (jobId: number) => Promise<void>): void;
  /** Says that the backlog has new jobs. Without it they are found a little later. */
  wake(): void;
  /** Takes no more jobs, and waits for those that this process has. */
  close(): Promise<void>;
}
