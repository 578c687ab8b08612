import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import { Piscina } from 'piscina';
import type { Engine } from '../engine.js';
import { Connection } from './connection.js';
import { Writer } from './writer.js';

export async function openSqlite(file: string): Promise<Engine> {
  const writer = await Writer.open(file);
  const reader = new Connection(file, { readonly: true });
  let scanners: Piscina | undefined;

  return {
    kind: 'sqlite',
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
    read: async (query) => reader.run(query),
    scan({ sql, parameters }) {
      scanners ??= new Piscina({
        filename: new URL('./scan-worker.js', import.meta.url).href,
        workerData: { file },
        minThreads: 1,
        maxThreads: 4,
        idleTimeout: 60_000,
        // Requests come first when the cores are all busy. Only Linux can lower one thread's priority alone.
        niceIncrement: process.platform === 'linux' ? 10 : 0,
      });
      return scanners.run({ sql, parameters });
    },
    begin: () => writer.begin(),
    async close() {
      await scanners?.close();
      reader.handle.close();
      await writer.close();
    },
  };
}
