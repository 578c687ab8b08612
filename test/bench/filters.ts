import Sqlite from 'better-sqlite3';
import { type DatabaseLocation, openDatabase, sqliteFile } from '../../src/db/open.js';
import { columnNames, columns, partOf } from '../../src/plankton/exploring/columns.js';
import { matchesFor } from '../../src/plankton/exploring/filter.js';
import { encodeCursor } from '../../src/plankton/exploring/keyset.js';
import { RecordSearch } from '../../src/plankton/exploring/record-search.js';
import { millionRecords } from './cruises.js';
import { type Figure, inRounds, median, millisecondsOf } from './figure.js';
import { inOneTable, livedIn } from './lived-in.js';
import { measureProcess, RINGNET, withRingnet } from './processes.js';
import { RECORDS, roundsOf, spelled } from './size.js';

const OPERANDS = {
  text: { value: 'calanus' },
  number: { value: '2', to: '50' },
  date: { value: '2024-05-01', to: '2024-06-01' },
};

const everyFilter = columnNames.flatMap((column) =>
  matchesFor(column).map((match) => ({ column, match, ...(OPERANDS[columns[column].type] ?? OPERANDS.text) })),
);

const usual = { column: 'taxon', match: 'contains', value: 'calanus' };

async function timesOf(rounds: number, works: (() => unknown)[]) {
  const timed = works.map((work) => () => millisecondsOf(work));
  return (await inRounds(rounds, timed)).map(median);
}

export async function* filters(): AsyncGenerator<Figure> {
  const [data, old] = [await livedIn(), await inOneTable()];
  const bare = new Sqlite(sqliteFile(old), { readonly: true });
  yield* filtersOn({ data }, () => bare.prepare("select count(*) from records where taxon like '%calanus%'").get());
  bare.close();

  const { seconds } = await measureProcess([RINGNET, 'export', '--samples', '--data', old]);
  const work = `Migrate ${spelled(RECORDS)} records of release 1.0.0, against importing them`;
  yield { work, ours: seconds, baseline: (await millionRecords()).seconds, unit: 's' };
}

/** `scan` is the baseline: one bare `like` over the same records, kept as one wide table. */
export async function* filtersOn(location: DatabaseLocation, scan: () => unknown): AsyncGenerator<Figure> {
  const db = await openDatabase(location);
  const search = new RecordSearch(db);
  const first = (filter) => () => search.firstPage({ filters: [filter] });

  async function against(work: string, ours: () => unknown, atMost?: number): Promise<Figure> {
    await ours();
    const [baseline, time] = await timesOf(roundsOf(5), [scan, ours]);
    return { work, ours: time, baseline, unit: 'ms', target: atMost ? { atMost } : undefined };
  }

  async function slowest(kind: string, some: typeof everyFilter, atMost: number): Promise<Figure> {
    const once = await timesOf(1, some.map(first));
    const suspects = some.toSorted((a, b) => once[some.indexOf(b)] - once[some.indexOf(a)]).slice(0, 8);
    const times = await timesOf(roundsOf(3), suspects.map(first));
    const filter = suspects[times.indexOf(Math.max(...times))];
    return against(
      `The slowest of ${some.length} filters on ${kind}: ${filter.column} ${filter.match}`,
      first(filter),
      atMost,
    );
  }

  const isOwn = ({ column }) => partOf(column) === 'record';
  yield await against(`Filter ${spelled(RECORDS)} records: taxon contains`, first(usual), 0.5);
  yield await slowest(
    'a sample or taxon',
    everyFilter.filter((filter) => !isOwn(filter)),
    0.5,
  );
  yield await slowest('a record', everyFilter.filter(isOwn), 1.5);
  yield await against('Totals and charts of every record', () => search.summarise([], { by: 'station' }), 3);
  yield await against('Totals and charts by sample, filtered', () => search.summarise([usual], { by: 'sample' }), 3);
  yield await against('Every taxon, with its counts', () => search.taxa());
  yield await against('Sort by station', () =>
    search.firstPage({ filters: [], sort: { column: 'station', descending: true } }),
  );
  yield* await withRingnet(location, async (url) => {
    const page = (path: string) => async () => {
      const response = await fetch(url + path);
      if (!(await response.text()).includes('SYNTHETIC')) throw new Error(`${path} gave ${response.status}`);
    };
    for (let warming = 0; warming < 10; warming++)
      await Promise.all(['/missions', '/missions/1'].map((path) => page(path)()));
    return [
      await against('The mission list', page('/missions'), 0.2),
      await against("A mission's page", page('/missions/1'), 0.2),
    ];
  });

  const cursor = encodeCursor({ id: RECORDS - 500, key: null }, undefined);
  const [last, firstTime] = await timesOf(roundsOf(5), [
    () => search.pageAfter({ filters: [usual] }, cursor),
    first(usual),
  ]);
  yield {
    work: "A filter's last page, against its first",
    ours: last,
    baseline: firstTime,
    unit: 'ms',
    target: { atMost: 2 },
  };
  await db.destroy();
}
