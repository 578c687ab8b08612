import type { CompiledQuery, QueryResult } from 'kysely';
import pg from 'pg';

interface CopyChannel {
  sendCopyFromChunk(chunk: Buffer): void;
  endCopyFrom(): void;
}

/** Answers the server's request for data, which the driver's own query declines. */
class Copy extends pg.Query {
  data = '';

  handleCopyInResponse(channel: CopyChannel): void {
    channel.sendCopyFromChunk(Buffer.from(this.data));
    channel.endCopyFrom();
  }
}

/** Runs a `copy … from stdin`, whose one parameter is its data. */
export function runCopy<R>(client: pg.PoolClient, { sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
  return new Promise((resolve, reject) => {
    const copy = new Copy(sql, (error) => (error ? reject(error) : resolve({ rows: [] })));
    copy.data = String(parameters[0]);
    client.query(copy);
  });
}
