import type { CompiledQuery, QueryResult } from 'kysely';
import type { Engine, Transaction } from './engine.js';

/** A transaction that opens at its first write, so that slow work before it holds no lock. */
export class UnitOfWork {
  readonly followUps: (() => Promise<unknown>)[] = [];
  finished = false;
  #transaction: Promise<Transaction> | undefined;

  constructor(private readonly engine: Engine) {}

  get hasBegun(): boolean {
    return this.#transaction !== undefined;
  }

  begin(): Promise<Transaction> {
    this.#transaction ??= this.engine.begin();
    return this.#transaction;
  }

  async run<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    return (await this.begin()).run(query);
  }

  async commit(): Promise<void> {
    this.finished = true;
    await (await this.#transaction)?.commit();
  }

  async rollback(): Promise<void> {
    this.finished = true;
    // If it never opened, the error that says why is already on its way to the caller.
    await (await this.#transaction?.catch(() => undefined))?.rollback();
  }
}
