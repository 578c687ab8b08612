import { AsyncLocalStorage } from 'node:async_hooks';
import { type CompiledQuery, Kysely, type QueryResult } from 'kysely';
import { routedDialect } from './dialect.js';
import type { Engine } from './engine.js';
import type { Schema } from './schema.js';
import { UnitOfWork } from './unit-of-work.js';

/** Kysely, where a query joins the transaction of whichever `atomically` call it runs within. */
export class Database extends Kysely<Schema> {
  /** For reads that may take long. They see only what is committed, and hold up no other request. */
  readonly scans: Kysely<Schema>;
  readonly #units = new AsyncLocalStorage<UnitOfWork | undefined>();

  constructor(private readonly engine: Engine) {
    super({ dialect: routedDialect(engine, (query) => this.#execute(query)) });
    this.scans = new Kysely({ dialect: routedDialect(engine, (query) => engine.scan(query)) });
  }

  get kind(): Engine['kind'] {
    return this.engine.kind;
  }

  /** Commits all of `work`'s writes or none. The transaction opens at the first write; nested calls share it. */
  atomically<T>(work: () => Promise<T>): Promise<T> {
    return this.#withinUnit(() => work());
  }

  /** Like `atomically`, for work that writes according to what it reads: calls with one `name` take turns. */
  exclusively<T>(name: string, work: () => Promise<T>): Promise<T> {
    return this.#withinUnit(async (unit) => {
      await (await unit.begin()).lock(name);
      return work();
    });
  }

  /**
   * For work that commits by itself, here or in a thread, whatever becomes of the current writes. It must come before
   * the first of those: afterwards it would wait for SQLite's one writer, which would be waiting for it.
   */
  async separately<T>(work: () => Promise<T>): Promise<T> {
    if (this.#unit?.hasBegun) throw new Error('Work that commits by itself must come before the first write.');
    return this.#units.run(undefined, work);
  }

  /** Runs `followUp` once the current writes are committed, or now if there are none. A rollback drops it. */
  async afterCommit(followUp: () => Promise<unknown>): Promise<void> {
    if (this.#unit) this.#unit.followUps.push(followUp);
    else await followUp();
  }

  override async destroy(): Promise<void> {
    await this.engine.close();
  }

  // A timer or promise started within a unit keeps its context, and may outlive it.
  get #unit(): UnitOfWork | undefined {
    const unit = this.#units.getStore();
    return unit?.finished ? undefined : unit;
  }

  #execute<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    if (isRead(query) && !this.#unit?.hasBegun) return this.engine.read(query);
    return this.#withinUnit((unit) => unit.run(query));
  }

  async #withinUnit<T>(work: (unit: UnitOfWork) => Promise<T>): Promise<T> {
    if (this.#unit) return work(this.#unit);
    const unit = new UnitOfWork(this.engine);
    let result: T;
    try {
      result = await this.#units.run(unit, work, unit);
    } catch (error) {
      await unit.rollback();
      throw error;
    }
    await unit.commit();
    for (const followUp of unit.followUps) await followUp();
    return result;
  }
}

function isRead({ query, sql }: CompiledQuery): boolean {
  return query.kind === 'SelectQueryNode' || (query.kind === 'RawNode' && /^\s*select\b/i.test(sql));
}
