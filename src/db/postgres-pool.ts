import { Socket } from 'node:net';
import pg from 'pg';

export interface PostgresLimits {
  readonly connections: number;
  /** How long either end of a connection may be silent before the other gives it up. */
  readonly timeoutMs: number;
}

const CONNECT_MS = 10_000;

/**
 * No timeout of PostgreSQL's ends a COPY whose sender has fallen silent, so it would keep its locks for hours.
 * Whoever has waited long ends it: the sender itself, or one that is held up by it.
 */
const END_STALLED_COPIES = `select pg_terminate_backend(pid) from pg_stat_activity
  where datname = current_database() and usename = current_user and state = 'active' and wait_event = 'ClientRead'
    and query like 'copy "%" (%) from stdin' and query_start < now() - $1 * interval '1 millisecond'`;

/** A pool that outlives a restart of the server, and a connection that dies without a word. */
export function openPool(url: string, { connections, timeoutMs }: PostgresLimits, more: pg.PoolConfig = {}): pg.Pool {
  const config = { ...more, ...withOptions(url, more.options), keepAlive: true, keepAliveInitialDelayMillis: 10_000 };
  // The query in flight rejects and the pool opens new connections, so the error events need only a listener,
  // without which they would end the process.
  return new pg.Pool({ ...config, max: connections, connectionTimeoutMillis: CONNECT_MS })
    .on('error', () => {})
    .on('connect', (client) => {
      client.on('error', () => {});
      if (client instanceof pg.Client) dropWhenDead(client, config, timeoutMs);
    });
}

// The driver would let the URL's `options` replace ours.
function withOptions(url: string, ours: string | undefined): pg.ClientConfig {
  if (!ours) return { connectionString: url };
  const parsed = new URL(url);
  const theirs = parsed.searchParams.get('options') ?? process.env.PGOPTIONS ?? '';
  parsed.searchParams.delete('options');
  return { connectionString: parsed.href, options: `${theirs} ${ours}`.trim() };
}

/** A query may rightly take minutes, so silence alone proves nothing. A new connection asks whether it still runs. */
function dropWhenDead(client: pg.Client, config: pg.ClientConfig, timeoutMs: number): void {
  const socket = client.connection.stream;
  if (!(socket instanceof Socket)) return;
  const pid = 'processID' in client ? client.processID : undefined;
  let answeredUpTo = socket.bytesWritten;
  client.on('drain', () => {
    answeredUpTo = socket.bytesWritten;
  });
  socket.setTimeout(timeoutMs).on('timeout', async () => {
    const { bytesRead, bytesWritten, writableEnded } = socket;
    if (bytesWritten === answeredUpTo) return;
    const isAlive = !writableEnded && (await isAtWork(pid, config, timeoutMs));
    if (isAlive || socket.bytesRead !== bytesRead) socket.setTimeout(timeoutMs);
    else socket.destroy(Object.assign(new Error('The connection to PostgreSQL went silent.'), { code: 'ETIMEDOUT' }));
  });
}

async function isAtWork(pid: unknown, config: pg.ClientConfig, timeoutMs: number): Promise<boolean> {
  const asker = new pg.Client({ ...config, connectionTimeoutMillis: CONNECT_MS, query_timeout: CONNECT_MS });
  try {
    await asker.on('error', () => {}).connect();
    await asker.query(END_STALLED_COPIES, [timeoutMs / 2]);
    // An answer that has only just been sent may still be on its way.
    const { rows } = await asker.query(
      `select from pg_stat_activity
       where pid = $1 and (state not like 'idle%' or state_change > now() - $2 * interval '1 millisecond')`,
      [pid, timeoutMs / 2],
    );
    return rows.length > 0;
  } catch (error) {
    // A server that has no connection to spare is still there.
    return error instanceof pg.DatabaseError;
  } finally {
    asker.end().catch(() => {});
  }
}
