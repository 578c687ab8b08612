import type Sqlite from 'better-sqlite3';
import type { CompiledQuery, QueryResult } from 'kysely';
import { openHandle } from './driver.js';

export type Statement = Pick<CompiledQuery, 'sql' | 'parameters'>;

const CACHED_STATEMENTS = 200;

/** One SQLite handle, which prepares each statement once. */
export class Connection {
  readonly handle: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement>();

  constructor(file: string, options: Sqlite.Options) {
    this.handle = openHandle(file, options);
  }

  run<R>({ sql, parameters }: Statement): QueryResult<R> {
    const statement = this.#prepare(sql);
    // Kysely infers a query's row type; SQLite knows nothing of it.
    if (statement.reader) return { rows: statement.all(parameters) as R[] };
    return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
  }

  #prepare(sql: string): Sqlite.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      if (this.#statements.size >= CACHED_STATEMENTS) this.#statements.clear();
      statement = this.handle.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }
}
