import { type RawBuilder, sql } from 'kysely';
import { foldCase } from '../../../db/case-folding.js';
import type { Database } from '../../../db/database.js';
import type { Filter } from '../filter.js';
import { naturalOrder } from '../natural-order.js';
import type { RankedTaxon } from './leading-taxa.js';
import { figure, isMean, type Readings, type Series, sampleCount, sumOfAmounts } from './series.js';
import type { Bar, Charts, Stack, SummaryChoice } from './summary.js';

const NAMED_TAXA = 6;
const MOST_STACKS = 100;

interface Request {
  series: Series;
  readings: Readings;
  ranked: RankedTaxon[];
  by: SummaryChoice['by'];
}

/** One station or sample. */
interface Place {
  mission: string | null;
  name: string | null;
  samples: number;
  sum: number;
  /** One for each segment. */
  parts: number[];
}

interface Segment extends Omit<Bar, 'value'> {
  sum: RawBuilder<number>;
}

export async function composition(db: Database, request: Request): Promise<Pick<Charts, 'composition' | 'notShown'>> {
  const segments = segmentsOf(request.ranked);
  const { places, notShown } = await largestPlaces(db, request, segments);
  const spansMissions = new Set(places.map(({ mission }) => mission)).size > 1;
  const stacks = places.map(({ mission, name, samples, sum, parts }): Stack => {
    const filters: Filter[] = [
      ...(mission === null ? [] : [{ column: 'mission', match: 'is', value: mission } as const]),
      name === null ? { column: request.by, match: 'empty' } : { column: request.by, match: 'is', value: name },
    ];
    return {
      label: spansMissions ? `${mission} ${name}` : (name ?? 'No station'),
      value: figure(request.series, sum, samples),
      samples,
      filters,
      segments: segments.map((segment, index) => ({
        label: segment.label,
        value: figure(request.series, parts[index] ?? 0, samples),
        filters: [...filters, ...segment.filters],
      })),
    };
  });
  return { composition: stacks.sort((a, b) => naturalOrder(a.label, b.label)), notShown };
}

function segmentsOf(ranked: RankedTaxon[]): Segment[] {
  const named = ranked.slice(0, NAMED_TAXA);
  const segment = (label: string, taxa: RankedTaxon[], match: 'is' | 'is-not'): Segment => {
    const spellings = sql.join(taxa.flatMap((taxon) => taxon.spellings));
    return {
      label,
      filters: taxa.map(({ name }) => ({ column: 'taxon', match, value: name })),
      sum: sql`coalesce(sum(amount) filter (where taxon ${match === 'is' ? sql`in` : sql`not in`} (${spellings})), 0)`,
    };
  };
  const segments = named.map((taxon) => segment(taxon.name, [taxon], 'is'));
  return ranked.length > named.length ? [...segments, segment('Other taxa', named, 'is-not')] : segments;
}

async function largestPlaces(
  db: Database,
  { series, readings, by }: Request,
  segments: Segment[],
): Promise<{ places: Place[]; notShown: number }> {
  const rows = await db.scans
    .selectFrom(readings)
    .select([sql.ref<string | null>(by).as('name'), sampleCount.as('samples'), sumOfAmounts.as('sum')])
    .select(segments.map(({ sum }, index) => sum.as(`part${index}` as const)))
    .select(sql<string | null>`${by === 'sample' ? sql`min(mission)` : sql`null`}`.as('mission'))
    .select(sql<number>`count(*) over ()`.as('places'))
    .groupBy(by === 'sample' ? ['mission_id', 'sample'] : ['station'])
    .orderBy(isMean(series) ? sql`${sumOfAmounts} / ${sampleCount}` : sumOfAmounts, 'desc')
    .limit(MOST_STACKS)
    .execute();
  // Names that differ only in case are one place, as they are to the filter that a click adds.
  const places = new Map<string, Place>();
  for (const row of rows) {
    const key = foldCase(JSON.stringify([row.mission, row.name]));
    const known = places.get(key) ?? { mission: row.mission, name: row.name, samples: 0, sum: 0, parts: [] };
    const parts = segments.map((_, index) => (known.parts[index] ?? 0) + (row[`part${index}`] ?? 0));
    places.set(key, { ...known, samples: known.samples + row.samples, sum: known.sum + row.sum, parts });
  }
  return { places: [...places.values()], notShown: (rows[0]?.places ?? 0) - rows.length };
}
