import type { Database } from '../db/database.js';
import type { Lane } from '../db/tables/jobs.js';

export interface Job {
  readonly id: number;
  readonly task: unknown;
  /** Counts from 1. */
  readonly attempt: number;
}

/**
 * The jobs that are not yet done. They are rows of the app's own database whichever queue hands them out,
 * so a job is committed or rolled back together with the writes that called for it.
 */
export class Backlog<Task = unknown> {
  constructor(
    private readonly db: Database,
    private readonly onAdded: () => void = () => {},
  ) {}

  async add(task: Task, lane: Lane, delayMs = 0): Promise<void> {
    await this.db
      .insertInto('jobs')
      .values({ lane, task: JSON.stringify(task), due_at: delayMs && Date.now() + delayMs })
      .execute();
    await this.db.afterCommit(async () => this.onAdded());
  }

  /** The ids of the jobs that are due, oldest first. */
  async due(lane: Lane): Promise<number[]> {
    const jobs = await this.db
      .selectFrom('jobs')
      .select('id')
      .where('lane', '=', lane)
      .where('due_at', '<=', Date.now())
      .orderBy('id')
      .limit(100)
      .execute();
    return jobs.map(({ id }) => id);
  }

  /** Keeps a due job from everyone else for `ms`. False if someone else was first. */
  async claim(id: number, ms: number): Promise<boolean> {
    const now = Date.now();
    const { numUpdatedRows } = await this.db
      .updateTable('jobs')
      .set({ due_at: now + ms })
      .where('id', '=', id)
      .where('due_at', '<=', now)
      .executeTakeFirstOrThrow();
    return numUpdatedRows > 0;
  }

  /** Counts the attempt before it is made, as a crash leaves no chance to count it afterwards. */
  async start(id: number): Promise<Job | undefined> {
    const row = await this.db
      .updateTable('jobs')
      .set((job) => ({ attempts: job('attempts', '+', 1) }))
      .where('id', '=', id)
      .returning(['task', 'attempts'])
      .executeTakeFirst();
    return row && { id, task: JSON.parse(row.task), attempt: row.attempts };
  }

  async postpone(id: number, ms: number): Promise<void> {
    await this.db
      .updateTable('jobs')
      .set({ due_at: Date.now() + ms })
      .where('id', '=', id)
      .execute();
  }

  async remove(id: number): Promise<void> {
    await this.db.deleteFrom('jobs').where('id', '=', id).execute();
  }
}
