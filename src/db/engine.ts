import type { CompiledQuery, Dialect, QueryResult } from 'kysely';

export interface Transaction {
  run<R>(query: CompiledQuery): Promise<QueryResult<R>>;
  /** Waits until no other transaction, in any process, holds `name`. */
  lock(name: string): Promise<void>;
  commit(): Promise<void>;
  rollback(): Promise<void>;
}

/** What differs between SQLite and PostgreSQL. */
export interface Engine {
  readonly kind: 'sqlite' | 'postgres';
  readonly dialect: Omit<Dialect, 'createDriver'>;
  read<R>(query: CompiledQuery): Promise<QueryResult<R>>;
  /** Reads without holding up this thread or its other queries, however long it takes. */
  scan<R>(query: CompiledQuery): Promise<QueryResult<R>>;
  begin(): Promise<Transaction>;
  close(): Promise<void>;
}
