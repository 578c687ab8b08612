import type { Filter } from '../filter.js';
import { totalWords as words } from '../words.js';
import type { Statistic } from './statistic.js';
import type { Charts, DatedBar, Period, Seasons } from './summary.js';

const DAY_MS = 86_400_000;
const labelLengths: Record<Period, number> = { day: 10, month: 7, year: 4 };

export function overTime(statistic: Statistic): Pick<Charts, 'period' | 'overTime'> {
  const period = fittingPeriod([...new Set(statistic.cells.map(({ place }) => place.date))]);
  const bars = [...statistic.split(({ date }) => date?.slice(0, labelLengths[period]) ?? null)]
    .sort(([a], [b]) => (a === null || (b !== null && a > b) ? 1 : -1))
    .map(([label, cells]) => ({ ...span(label, period), ...statistic.over(cells) }));
  return { period, overTime: bars };
}

export function seasonsOf(statistic: Statistic): Seasons {
  const years = new Map<string, Seasons['years'][number]['months']>();
  const parts = [...statistic.split(({ date }) => date?.slice(0, labelLengths.month) ?? '')].filter(([label]) => label);
  for (const [label, cells] of parts.sort(([a], [b]) => (a < b ? -1 : 1))) {
    const [year = '', month] = label.split('-');
    years.set(year, [
      ...(years.get(year) ?? []),
      { ...span(label, 'month'), month: Number(month), ...statistic.over(cells) },
    ]);
  }
  const mean = Array.from({ length: 12 }, (_, index) => index + 1).flatMap((month) => {
    const points = [...years.values()].flat().filter((point) => point.month === month);
    const sum = (field: 'value' | 'samples'): number => points.reduce((all, point) => all + point[field], 0);
    return points.length > 0 ? { month, value: sum('value') / points.length, samples: sum('samples') } : [];
  });
  return { years: [...years].map(([year, months]) => ({ year, months })), mean };
}

function fittingPeriod(dates: (string | null)[]): Period {
  const known = dates.filter((date) => date !== null).sort();
  const days = known[0] ? (Date.parse(known.at(-1) ?? '') - Date.parse(known[0])) / DAY_MS : 0;
  if (days <= 120) return 'day';
  return days <= 8 * 365 ? 'month' : 'year';
}

function span(label: string | null, period: Period): Pick<DatedBar, 'label' | 'start' | 'filters'> {
  if (label === null) return { label: words.noDate(), start: null, filters: [{ column: 'date', match: 'empty' }] };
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
