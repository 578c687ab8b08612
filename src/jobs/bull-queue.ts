import * as bullmq from 'bullmq';
import type { Logger } from 'pino';
import type { Lane } from '../db/tables/jobs.js';
import type { Backlog } from './backlog.js';
import { LEASE_MS, type Queue } from './queue.js';
import { Routine } from './routine.js';

const RELAY_MS = 1000;

/**
 * BullMQ on PostgreSQL. It writes through connections of its own, outside any action's transaction, so every
 * process keeps relaying the backlog to it. BullMQ drops an id that it already holds.
 */
export class BullQueue implements Queue {
  readonly #lanes;
  readonly #workers: { close(): Promise<void> }[] = [];
  readonly #relay: Routine;

  private constructor(
    private readonly backlog: Backlog,
    private readonly connection: bullmq.PostgresPoolConfig,
    private readonly log: Logger,
  ) {
    const options = { connection, defaultJobOptions: { removeOnComplete: true, removeOnFail: true } };
    this.#lanes = (['quick', 'long'] as const).map((lane) => ({
      lane,
      queue: new bullmq.Queue(lane, options, bullmq.createPostgresBackend).on('error', this.#report),
    }));
    this.#relay = new Routine(RELAY_MS, () => this.#relayDueJobs(), this.#report);
  }

  static async open(backlog: Backlog, connectionString: string, log: Logger): Promise<BullQueue> {
    const opened = new BullQueue(backlog, { connectionString, migrate: true, max: 2 }, log);
    try {
      await Promise.all(opened.#lanes.map(({ queue }) => queue.waitUntilReady()));
    } catch (error) {
      await opened.close();
      throw error;
    }
    return opened;
  }

  async #relayDueJobs(): Promise<void> {
    for (const { lane, queue } of this.#lanes) {
      for (const id of await this.backlog.due(lane)) await queue.add('job', { id }, { jobId: `job-${id}` });
    }
  }

  work(lane: Lane, atOnce: number, attempt: (jobId: number) => Promise<void>): void {
    const options = {
      connection: this.connection,
      concurrency: atOnce,
      lockDuration: LEASE_MS,
      lockRenewTime: LEASE_MS / 4,
      stalledInterval: 1000,
      runRetryDelay: 1000,
    };
    const process = (job: { data: { id: number } }): Promise<void> => attempt(job.data.id).catch(this.#report);
    const worker = new bullmq.Worker(lane, process, options, bullmq.createPostgresBackend);
    // A job may have added the next one from its thread.
    this.#workers.push(worker.on('error', this.#report).on('completed', () => this.wake()));
  }

  wake(): void {
    this.#relay.runSoon();
  }

  async close(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.close()));
    await this.#relay.stop();
    await Promise.all(this.#lanes.map(({ queue }) => queue.close()));
  }

  readonly #report = (err: unknown): void => this.log.warn({ err }, 'BullMQ could not use the database');
}
