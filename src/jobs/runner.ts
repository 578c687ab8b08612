import type { Logger } from 'pino';
import type { Piscina } from 'piscina';
import type { Backlog, Job } from './backlog.js';
import type { Queue } from './queue.js';
import { isOutOfMemory, startThreads, type ThreadOptions } from './threads.js';

const MAX_ATTEMPTS = 4;
const RETRY_MS = 1000;

export type Failure = 'out-of-memory' | 'kept-failing';

/** A task may be run twice, and must have its effect once. */
interface RunnerOptions extends ThreadOptions {
  /** Long jobs at once. One more thread is kept for quick ones. */
  readonly atOnce: number;
  /** Tells whoever waits for a job that it will not be tried again. */
  giveUp(job: Job, failure: Failure): Promise<void>;
}

/** Does a queue's jobs in worker threads, so that neither a slow file nor a huge one stops this process. */
export class Runner {
  readonly #threads: Piscina;
  readonly #running = new Map<number, Promise<void>>();

  constructor(
    private readonly backlog: Backlog,
    private readonly options: RunnerOptions,
    private readonly log: Logger,
  ) {
    // At least two, so that one is warm for a preview while the other imports.
    this.#threads = startThreads(options, 2, options.atOnce + 1);
    this.#threads.on('error', (err) => log.error({ err }, 'An idle job thread stopped'));
  }

  workOn(queue: Queue): void {
    queue.work('quick', 1, (id) => this.#attemptOnce(id));
    queue.work('long', this.options.atOnce, (id) => this.#attemptOnce(id));
    queue.wake();
  }

  // A lease that ran out while the database was away brings back a job that is still running here.
  #attemptOnce(id: number): Promise<void> {
    const running = this.#running.get(id) ?? this.#attempt(id).finally(() => this.#running.delete(id));
    this.#running.set(id, running);
    return running;
  }

  async #attempt(id: number): Promise<void> {
    const job = await this.backlog.start(id);
    if (!job) return;
    if (job.attempt > MAX_ATTEMPTS) return this.#giveUp(job, 'kept-failing');
    try {
      await this.#threads.run(job.task);
    } catch (err) {
      this.log.error({ err, job }, 'A job failed');
      if (isOutOfMemory(err)) return this.#giveUp(job, 'out-of-memory');
      return this.backlog.postpone(id, job.attempt < MAX_ATTEMPTS ? RETRY_MS * job.attempt : 0);
    }
    await this.backlog.remove(id);
  }

  async #giveUp(job: Job, failure: Failure): Promise<void> {
    this.log.error({ job, failure }, 'Gave up on a job');
    await this.options.giveUp(job, failure);
    await this.backlog.remove(job.id);
  }

  /** Close the queue first, which waits for the running jobs. */
  close(): Promise<void> {
    return this.#threads.destroy();
  }
}
