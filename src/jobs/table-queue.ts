import type { Logger } from 'pino';
import type { Lane } from '../db/tables/jobs.js';
import type { Backlog } from './backlog.js';
import { LEASE_MS, type Queue } from './queue.js';
import { Routine } from './routine.js';

const POLL_MS = 250;

/** Takes jobs straight from the backlog's table, each under a lease that runs out if this process dies. */
export class TableQueue implements Queue {
  readonly #polls: Routine[] = [];
  readonly #attempts = new Set<Promise<void>>();

  constructor(
    private readonly backlog: Backlog,
    private readonly log: Logger,
  ) {}

  work(lane: Lane, atOnce: number, attempt: (jobId: number) => Promise<void>): void {
    const held = new Set<number>();
    const takeDueJobs = async (): Promise<void> => {
      for (const id of await this.backlog.due(lane)) {
        if (held.size >= atOnce) return;
        if (held.has(id) || !(await this.backlog.claim(id, LEASE_MS))) continue;
        held.add(id);
        const running = this.#underLease(id, attempt).then(() => {
          held.delete(id);
          this.#attempts.delete(running);
          this.wake();
        });
        this.#attempts.add(running);
      }
    };
    this.#polls.push(new Routine(POLL_MS, takeDueJobs, this.#report));
  }

  async #underLease(id: number, attempt: (jobId: number) => Promise<void>): Promise<void> {
    const renewal = new Routine(LEASE_MS / 4, () => this.backlog.postpone(id, LEASE_MS), this.#report);
    await attempt(id).catch(this.#report);
    await renewal.stop();
  }

  wake(): void {
    for (const poll of this.#polls) poll.runSoon();
  }

  async close(): Promise<void> {
    await Promise.all(this.#polls.map((poll) => poll.stop()));
    await Promise.all(this.#attempts);
  }

  readonly #report = (err: unknown): void => this.log.warn({ err }, 'The job queue could not use the database');
}
