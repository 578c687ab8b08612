import { z } from 'zod';
import { Filter } from './filter.js';
import { decodeQuery, encodeQuery, type RecordQuery } from './record-query.js';
import { SavedFilterName } from './saved-filter.js';
import { SummaryChoice } from './summary/summary.js';

const View = z.enum(['table', 'charts']);

/** Which records someone is looking at, and how. */
export interface Exploration extends RecordQuery, SummaryChoice {
  view: z.output<typeof View>;
}

/** The records' query, and then whatever differs from a plain table: `…&view=charts&by=sample`. */
export function encodeExploration({ view, total, by, rank, scale, ...query }: Exploration): string {
  const look = new URLSearchParams({
    ...(view !== 'table' && { view }),
    ...(total && { total }),
    ...(by !== 'station' && { by }),
    ...(rank !== 'taxon' && { rank }),
    ...(scale !== 'linear' && { scale }),
  });
  return [encodeQuery(query), String(look).replaceAll('%3A', ':')].filter(Boolean).join('&');
}

const { total, by, rank, scale } = SummaryChoice.shape;
const Look = z.object({
  view: View.catch('table'),
  total,
  by: by.catch('station'),
  rank: rank.catch('taxon'),
  scale: scale.catch('linear'),
});

export function decodeExploration(search: string): Exploration {
  return { ...decodeQuery(search), ...Look.parse(Object.fromEntries(new URLSearchParams(search))) };
}

/** `query` is an encoded exploration. */
export const Exploring = z.object({ query: z.string().default('') });

/** What a browser without JavaScript brings to the page from the action before. */
export const Arrival = z.object({ added: z.boolean(), after: z.string().optional() });
export const NewFilter = Exploring.and(Filter);
export const SomeFilters = Exploring.extend({ filters: z.array(z.string()) });
export const NewSort = Exploring.extend({ sort: z.string().optional() });
export const NewView = Exploring.extend({ view: View });
export const NewChart = Exploring.extend({
  total,
  by: by.unwrap().optional(),
  rank: rank.unwrap().optional(),
  scale: scale.unwrap().optional(),
});

export const chartNames = ['taxa', 'map', 'composition', 'time', 'season', 'depth', 'stage'] as const;
export type ChartName = (typeof chartNames)[number];
export const chartFormats = ['svg', 'png'] as const;
export type ChartFormat = (typeof chartFormats)[number];
export const ChartExport = Exploring.extend({ chart: z.enum(chartNames), format: z.enum(chartFormats) });

export const MoreRecords = Exploring.extend({ after: z.string() });
export const NamedFilters = Exploring.extend({ name: SavedFilterName });
export const OneSavedFilter = Exploring.extend({ savedId: z.int32() });
export const OneRecord = z.object({ recordId: z.int32() });
export const TypedValue = z.object({
  column: Filter.shape.column,
  match: z.string().optional(),
  value: z.string().default(''),
});
