import type { QueryResult } from 'kysely';
import { Piscina } from 'piscina';
import { Connection, type Statement } from './connection.js';

const connection = new Connection(Piscina.workerData.file, { readonly: true });

export default function scan(statement: Statement): QueryResult<unknown> {
  return connection.run(statement);
}
