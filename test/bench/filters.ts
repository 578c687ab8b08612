import Sqlite from 'better-sqlite3';
import { openDatabase, sqliteFile } from '../../src/db/open.js';
import { columnNames, columns } from '../../src/plankton/exploring/columns.js';
import { matchesFor } from '../../src/plankton/exploring/filter.js';
import { encodeCursor } from '../../src/plankton/exploring/keyset.js';
import { RecordSearch } from '../../src/plankton/exploring/record-search.js';
import { millionRecords } from './cruises.js';
import { type Figure, inRounds, median, millisecondsOf } from './figure.js';

const OPERANDS = {
  text: { value: 'calanus' },
  number: { value: '2', to: '50' },
  date: { value: '2024-05-01', to: '2024-06-01' },
};

const everyFilter = columnNames.flatMap((column) =>
  matchesFor(column).map((match) => ({ column, match, ...(OPERANDS[columns[column].type] ?? OPERANDS.text) })),
);

const timesOf = async (rounds: number, works: (() => unknown)[]) =>
  (
    await inRounds(
      rounds,
      works.map((work) => () => millisecondsOf(work)),
    )
  ).map(median);

export async function* filters(): AsyncGenerator<Figure> {
  const { data } = await millionRecords();
  const [db, bare] = [await openDatabase({ data }), new Sqlite(sqliteFile(data), { readonly: true })];
  const search = new RecordSearch(db);
  const scan = () => bare.prepare("select count(*) from records where taxon like '%calanus%'").get();
  const first = (filter) => () => search.firstPage({ filters: [filter] });

  const usual = { column: 'taxon', match: 'contains', value: 'calanus' };
  const once = await timesOf(1, [usual, ...everyFilter].map(first));
  const ranked = everyFilter
    .map((filter, index) => ({ filter, time: once[index + 1] }))
    .sort((a, b) => b.time - a.time);
  const suspects = ranked.slice(0, 8).map(({ filter }) => filter);
  const [baseline, usualTime, ...times] = await timesOf(5, [scan, ...[usual, ...suspects].map(first)]);
  const { column, match } = suspects[times.indexOf(Math.max(...times))];
  const target = { atMost: 2 };
  yield { work: 'Filter 1,000,000 records: taxon contains', ours: usualTime, baseline, unit: 'ms', target };
  const work = `The slowest of ${everyFilter.length} filters: ${column} ${match}`;
  yield { work, ours: Math.max(...times), baseline, unit: 'ms', target };

  const nearEnd = bare
    .prepare("select id from records where taxon like '%calanus%' order by id desc limit 1 offset 50")
    .get();
  const last = () => search.pageAfter({ filters: [usual] }, encodeCursor({ ...nearEnd, key: null }, undefined));
  const [lastTime, firstTime] = await timesOf(5, [last, first(usual)]);
  yield { work: 'Its last page, against its first', ours: lastTime, baseline: firstTime, unit: 'ms', target };
  bare.close();
  await db.destroy();
}
