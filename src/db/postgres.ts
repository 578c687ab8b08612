import { type CompiledQuery, PostgresDialect, type QueryResult } from 'kysely';
import pg from 'pg';
import type { Engine, Transaction } from './engine.js';

export function openPostgres(url: string): Engine {
  const types = new pg.TypeOverrides();
  // Counts, sums and times come back as numbers, as they do from SQLite.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  types.setTypeParser(pg.types.builtins.NUMERIC, Number);
  const [pool, scans] = [openPool(url, types), openPool(url, types)];

  return {
    kind: 'postgres',
    dialect: new PostgresDialect({ pool }),
    read: (query) => run(pool, query),
    scan: (query) => run(scans, query),
    begin: () => begin(pool),
    async close() {
      await Promise.all([pool.end(), scans.end()]);
    },
  };
}

// A restart of the server breaks every connection. The query in flight rejects and the pool opens new ones,
// so the error events need only a listener, without which they would end the process.
function openPool(connectionString: string, types: pg.CustomTypesConfig): pg.Pool {
  return new pg.Pool({ connectionString, types, connectionTimeoutMillis: 10_000 })
    .on('error', () => {})
    .on('connect', (client) => client.on('error', () => {}));
}

async function begin(pool: pg.Pool): Promise<Transaction> {
  const client = await pool.connect();
  const abandon = (error: unknown): never => {
    client.release(true);
    throw error;
  };
  await client.query('begin').catch(abandon);
  return {
    run: (query) => run(client, query),
    async lock(name) {
      await client.query('select pg_advisory_xact_lock(hashtextextended($1, 0))', [name]);
    },
    async commit() {
      const { command } = await client.query('commit').catch(abandon);
      client.release();
      if (command === 'ROLLBACK') throw new Error('The transaction was rolled back by an earlier error.');
    },
    // Dropping a broken connection rolls back too.
    rollback: () =>
      client.query('rollback').then(
        () => client.release(),
        () => client.release(true),
      ),
  };
}

async function run<R>(on: pg.Pool | pg.PoolClient, { sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
  const { rows, rowCount } = await on.query(sql, [...parameters]);
  return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
}
