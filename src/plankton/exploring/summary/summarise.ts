import { sql } from 'kysely';
import { foldCase } from '../../../db/case-folding.js';
import type { Database } from '../../../db/database.js';
import { currentRecords } from '../../model/current-records.js';
import { SYNTHETIC_MISSION } from '../../reading/synthetic-cruise.js';
import { passing } from '../conditions.js';
import type { Filter } from '../filter.js';
import { composition } from './composition.js';
import { rankTaxa } from './leading-taxa.js';
import { overTime } from './over-time.js';
import { figure, readingsOf, sampleCount, weightName } from './series.js';
import type { Bar, Charts, Summary, SummaryChoice } from './summary.js';
import { type SeriesTotal, totalsOf } from './totals.js';

const LEADING_TAXA = 10;
const SYNTHETIC: Filter = { column: 'mission', match: 'is', value: SYNTHETIC_MISSION };

// One scan at a time, which leaves the others free for pages of records.
export async function summarise(db: Database, filters: readonly Filter[], choice: SummaryChoice): Promise<Summary> {
  const totals = await totalsOf(db, filters);
  const chosen = totals.find(({ total }) => total.key === choice.total) ?? totals[0];
  return {
    ...(await extent(db, filters)),
    totals: totals.map(({ total }) => total),
    charts: chosen ? await charts(db, chosen, filters, choice.by) : null,
  };
}

async function extent(
  db: Database,
  filters: readonly Filter[],
): Promise<Pick<Summary, 'records' | 'synthetic' | 'samples' | 'taxa'>> {
  const matching = currentRecords(db.scans).where(passing(db, filters));
  const counts = await matching
    .select([sql<number>`count(*)`.as('records'), sampleCount.as('samples')])
    .select(sql<number>`count(*) filter (where ${passing(db, [SYNTHETIC])})`.as('synthetic'))
    .executeTakeFirstOrThrow();
  const names = await matching.select('taxon').distinct().where(weightName, 'is', null).execute();
  return { ...counts, taxa: new Set(names.map(({ taxon }) => foldCase(taxon))).size };
}

async function charts(
  db: Database,
  { series, total }: SeriesTotal,
  filters: readonly Filter[],
  by: SummaryChoice['by'],
): Promise<Charts> {
  const readings = readingsOf(db, series, filters);
  const ranked = series.weight === null ? await rankTaxa(db, readings) : [];
  const leadingTaxa = ranked.slice(0, LEADING_TAXA).map(
    ({ name, sum }): Bar => ({
      label: name,
      value: figure(series, sum, total.samples),
      filters: [{ column: 'taxon', match: 'is', value: name }],
    }),
  );
  return {
    total,
    leadingTaxa,
    ...(await composition(db, { series, readings, ranked, by })),
    ...(await overTime(db, series, readings)),
  };
}
