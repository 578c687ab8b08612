import { sql } from 'kysely';
import type { Database } from '../../../db/database.js';
import type { Filter } from '../filter.js';
import { figure, type Readings, type Series, sampleCount, sumOfAmounts } from './series.js';
import type { Charts, DatedBar, Period } from './summary.js';

const DAY_MS = 86_400_000;
const labelLengths: Record<Period, number> = { day: 10, month: 7, year: 4 };

export async function overTime(
  db: Database,
  series: Series,
  readings: Readings,
): Promise<Pick<Charts, 'period' | 'overTime'>> {
  const period = await fittingPeriod(db, readings);
  const rows = await db.scans
    .selectFrom(readings)
    .select(sql<string | null>`substr(date, 1, ${sql.lit(labelLengths[period])})`.as('label'))
    .select([sumOfAmounts.as('sum'), sampleCount.as('samples')])
    .groupBy('label')
    .orderBy('label', (by) => by.asc().nullsLast())
    .execute();
  const bars = rows.map(({ label, sum, samples }) => ({
    ...span(label, period),
    value: figure(series, sum, samples),
    samples,
  }));
  return { period, overTime: bars };
}

async function fittingPeriod(db: Database, readings: Readings): Promise<Period> {
  const { first, last } = await db.scans
    .selectFrom(readings)
    .select(({ fn }) => [fn.min('date').as('first'), fn.max('date').as('last')])
    .executeTakeFirstOrThrow();
  const days = first === null || last === null ? 0 : (Date.parse(last) - Date.parse(first)) / DAY_MS;
  if (days <= 120) return 'day';
  return days <= 8 * 365 ? 'month' : 'year';
}

function span(label: string | null, period: Period): Pick<DatedBar, 'label' | 'start' | 'filters'> {
  if (label === null) return { label: 'No date', start: null, filters: [{ column: 'date', match: 'empty' }] };
  if (period === 'day') return { label, start: label, filters: [{ column: 'date', match: 'is', value: label }] };
  const [start, end] = period === 'year' ? [`${label}-01-01`, `${label}-12-31`] : [`${label}-01`, lastDayOf(label)];
  const filter: Filter = { column: 'date', match: 'between', value: start, to: end };
  return { label, start, filters: [filter] };
}

function lastDayOf(month: string): string {
  const day = new Date(month);
  day.setUTCMonth(day.getUTCMonth() + 1, 0);
  return `${month}-${day.getUTCDate()}`;
}
