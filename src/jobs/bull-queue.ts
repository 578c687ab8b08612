import * as bullmq from 'bullmq';
import type pg from 'pg';
import type { Logger } from 'pino';
import { explainSetUp } from '../db/fitness.js';
import { openPool } from '../db/postgres-pool.js';
import type { Lane } from '../db/tables/jobs.js';
import type { Backlog } from './backlog.js';
import { LEASE_MS, type Queue } from './queue.js';
import { Routine } from './routine.js';

const RELAY_MS = 1000;
// Each lane's worker keeps one to listen on.
const CONNECTIONS = 5;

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
    private readonly connection: pg.Pool,
    private readonly log: Logger,
  ) {
    const options = { connection, defaultJobOptions: { removeOnComplete: true, removeOnFail: true } };
    this.#lanes = (['quick', 'long'] as const).map((lane) => ({
      lane,
      queue: new bullmq.Queue(lane, options, bullmq.createPostgresBackend).on('error', this.#report),
    }));
    this.#relay = new Routine(RELAY_MS, () => this.#relayDueJobs(), this.#report);
  }

  static async open(backlog: Backlog, url: string, timeoutMs: number, log: Logger): Promise<BullQueue> {
    // A pool of our own, since BullMQ's would wait for ever on a connection that died silently.
    const options = `-c search_path=${bullmq.DEFAULT_SCHEMA}`;
    const pool = openPool(url, { connections: CONNECTIONS, timeoutMs }, { options });
    await createSchema(pool).catch(async (error: unknown) => {
      await pool.end();
      throw explainSetUp(error);
    });
    const opened = new BullQueue(backlog, pool, log);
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
    if (!this.connection.ending) await this.connection.end();
  }

  readonly #report = (err: unknown): void => this.log.warn({ err }, 'BullMQ could not use the database');
}

async function createSchema(pool: pg.Pool): Promise<void> {
  const client = await pool.connect();
  await bullmq.runMigrations(client, bullmq.DEFAULT_SCHEMA).finally(() => client.release());
}
