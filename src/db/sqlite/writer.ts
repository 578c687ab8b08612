import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../../base/error-code.js';
import type { Transaction } from '../engine.js';
import { Connection } from './connection.js';

const PATIENCE_MS = 60_000;

/** Hands out SQLite's one write lock in turn. It waits on a timer, since SQLite's own wait blocks the thread. */
export class Writer {
  readonly #connection: Connection;
  #lastTurn: Promise<void> = Promise.resolve();

  private constructor(file: string) {
    this.#connection = new Connection(file, { timeout: 0 });
  }

  static async open(file: string): Promise<Writer> {
    const writer = new Writer(file);
    await writer.#whenFree('pragma journal_mode = wal');
    // FULL syncs every commit, so an acknowledged write outlives a power cut. On macOS only `fullfsync` does.
    await writer.#whenFree('pragma synchronous = full; pragma fullfsync = on; pragma foreign_keys = on');
    // The driver's 16 MB would only fill with the pages that an import has written, and will not read again.
    await writer.#whenFree('pragma cache_size = -2000');
    return writer;
  }

  async begin(): Promise<Transaction> {
    const release = await this.#takeTurn();
    const { handle } = this.#connection;
    const rollback = async (): Promise<void> => {
      try {
        if (handle.inTransaction) handle.exec('rollback');
      } finally {
        release();
      }
    };
    await this.#whenFree('begin immediate').catch(async (error: unknown) => {
      await rollback();
      throw error;
    });
    return {
      run: async (query) => {
        // After some errors, such as a full disk, SQLite rolls back by itself and would commit this alone.
        if (!handle.inTransaction) throw new Error('The transaction was rolled back by an earlier error.');
        return this.#connection.run(query);
      },
      // The write lock already shuts out every other transaction.
      lock: async () => {},
      rollback,
      commit: async () => {
        try {
          handle.exec('commit');
        } finally {
          await rollback();
        }
      },
    };
  }

  async close(): Promise<void> {
    const release = await this.#takeTurn();
    this.#connection.handle.close();
    release();
  }

  #takeTurn(): Promise<() => void> {
    return new Promise((start) => {
      this.#lastTurn = this.#lastTurn.then(() => new Promise((release) => start(release)));
    });
  }

  async #whenFree(sql: string): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    for (;;) {
      try {
        this.#connection.handle.exec(sql);
        return;
      } catch (error) {
        const isBusy = codeOf(error).startsWith('SQLITE_BUSY');
        if (!isBusy || Date.now() > deadline) throw error;
        await sleep(1);
      }
    }
  }
}
