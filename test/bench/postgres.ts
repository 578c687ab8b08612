import { createPostgresDatabase } from '../support/database.js';
import { startPostgres } from '../support/postgres.js';
import { scratchFolder } from '../support/scratch.js';
import { cruiseOf, importInto } from './cruises.js';
import { type Figure, inRounds, median } from './figure.js';
import { RECORDS, ROWS, roundsOf, spelled } from './size.js';

const server = await startPostgres({ durable: true });
process.on('exit', server.stop);

const emptyInstall = async () => ({ data: scratchFolder(), databaseUrl: await createPostgresDatabase(server.url) });

let filled: ReturnType<typeof emptyInstall> | undefined;

/** An install on PostgreSQL that holds `RECORDS` records. */
export function recordsInPostgres() {
  filled ??= emptyInstall().then(async (install) => {
    await importInto(install.data, await cruiseOf(RECORDS), install.databaseUrl);
    return install;
  });
  return filled;
}

export async function* postgres(): AsyncGenerator<Figure> {
  const file = await cruiseOf(ROWS);
  const rounds = await inRounds(roundsOf(3), [
    () => emptyInstall().then(({ data, databaseUrl }) => importInto(data, file, databaseUrl)),
    () => importInto(scratchFolder(), file),
  ]);
  const [ours, baseline] = rounds.map((runs) => median(runs.map(({ seconds }) => seconds)));
  const work = `PostgreSQL: import ${spelled(ROWS)} rows, against SQLite`;
  yield { work, ours, baseline, unit: 's', target: { atMost: 2 } };
}
