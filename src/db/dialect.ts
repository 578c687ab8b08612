import { type CompiledQuery, type DatabaseConnection, type Dialect, DummyDriver, type QueryResult } from 'kysely';
import type { Engine } from './engine.js';

type Execute = <R>(query: CompiledQuery) => Promise<QueryResult<R>>;

/** Kysely builds the engine's SQL, and `execute` chooses the connection that runs it. */
export function routedDialect({ dialect }: Engine, execute: Execute): Dialect {
  return {
    createDriver: () => new RoutedDriver(execute),
    createAdapter: () => dialect.createAdapter(),
    createQueryCompiler: () => dialect.createQueryCompiler(),
    createIntrospector: (db) => dialect.createIntrospector(db),
  };
}

class RoutedDriver extends DummyDriver {
  constructor(private readonly execute: Execute) {
    super();
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    return {
      executeQuery: this.execute,
      streamQuery() {
        throw new Error('A stream would hold a connection for as long as its reader takes. Read in pages.');
      },
    };
  }

  override async beginTransaction(): Promise<void> {
    throw new Error('Use atomically() or exclusively(), which join the transaction of the running action.');
  }
}
