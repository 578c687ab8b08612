import pg from 'pg';
import { openDatabase } from '../../src/db/open.js';
import { currentRecords } from '../../src/plankton/model/current-records.js';
import { createPostgresDatabase } from '../support/database.js';
import { startPostgres } from '../support/postgres.js';
import { scratchFolder } from '../support/scratch.js';
import { cruiseOf, importInto } from './cruises.js';
import { type Figure, inRounds, median } from './figure.js';
import { filtersOn } from './filters.js';
import { liveIn } from './lived-in.js';
import { RECORDS, ROWS, roundsOf, spelled } from './size.js';

const server = await startPostgres({ durable: true });
process.on('exit', server.stop);

const emptyInstall = async () => ({ data: scratchFolder(), databaseUrl: await createPostgresDatabase(server.url) });

let filled: ReturnType<typeof emptyInstall> | undefined;

/** An install on PostgreSQL that holds `RECORDS` records, and has been lived in. */
export function recordsInPostgres() {
  filled ??= emptyInstall().then(async (install) => {
    await importInto(install, await cruiseOf(RECORDS));
    await liveIn(install);
    return install;
  });
  return filled;
}

export async function* postgres(): AsyncGenerator<Figure> {
  const file = await cruiseOf(ROWS);
  const rounds = await inRounds(roundsOf(3), [
    () => emptyInstall().then((install) => importInto(install, file)),
    () => importInto({ data: scratchFolder() }, file),
  ]);
  const [ours, baseline] = rounds.map((runs) => median(runs.map(({ seconds }) => seconds)));
  const work = `PostgreSQL: Import ${spelled(ROWS)} rows, against SQLite`;
  yield { work, ours, baseline, unit: 's', target: { atMost: 2 } };

  const location = await recordsInPostgres();
  const db = await openDatabase(location);
  await db.schema.createTable('wide').as(currentRecords(db).selectAll()).execute();
  await db.destroy();
  const bare = new pg.Client(location.databaseUrl);
  await bare.connect();
  // The server would do this by itself, in the middle of the measuring.
  await bare.query('vacuum analyze');
  const scan = () => bare.query("select count(*) from wide where taxon ilike '%calanus%'");
  for await (const figure of filtersOn(location, scan)) yield { ...figure, work: `PostgreSQL: ${figure.work}` };
  await bare.end();
}
