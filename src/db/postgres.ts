import { type CompiledQuery, PostgresDialect, type QueryResult } from 'kysely';
import pg from 'pg';
import { codeOf } from '../base/error-code.js';
import type { Engine, Transaction } from './engine.js';
import { runCopy } from './postgres-copy.js';
import { openPool, type PostgresLimits } from './postgres-pool.js';

export function openPostgres(url: string, limits: PostgresLimits): Engine {
  const types = new pg.TypeOverrides();
  // Counts, sums and times come back as numbers, as they do from SQLite.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  types.setTypeParser(pg.types.builtins.NUMERIC, Number);
  const pool = openPool(url, limits, { types });
  const scans = openPool(url, { ...limits, connections: Math.ceil(limits.connections / 2) }, { types });
  // PostgreSQL would keep the locks of a paused or vanished process for hours. Whoever waits for them waits longer.
  const opening = `begin;
    set local idle_in_transaction_session_timeout = ${limits.timeoutMs};
    set local lock_timeout = ${Math.ceil(limits.timeoutMs * 1.5)}`;

  return {
    kind: 'postgres',
    dialect: new PostgresDialect({ pool }),
    read: (query) => run(pool, query),
    scan: (query) => run(scans, query),
    begin: () => begin(pool, opening),
    async close() {
      await Promise.all([pool.end(), scans.end()]);
    },
  };
}

async function begin(pool: pg.Pool, opening: string): Promise<Transaction> {
  const client = await pool.connect();
  const abandon = (error: unknown): never => {
    client.release(true);
    throw error;
  };
  await client.query(opening).catch(abandon);
  let isStandby = false;
  return {
    run: <R>(query: CompiledQuery) =>
      (query.sql.startsWith('copy ') ? runCopy<R>(client, query) : run<R>(client, query)).catch((error: unknown) => {
        // After a failover, only a new connection reaches the new primary.
        isStandby ||= codeOf(error) === '25006';
        throw error;
      }),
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
        () => client.release(isStandby),
        () => client.release(true),
      ),
  };
}

async function run<R>(on: pg.Pool | pg.PoolClient, { sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
  const { rows, rowCount } = await on.query(sql, [...parameters]);
  return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
}
