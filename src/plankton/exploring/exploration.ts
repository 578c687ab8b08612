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
export function encodeExploration({ view, total, by, ...query }: Exploration): string {
  const look = new URLSearchParams({
    ...(view !== 'table' && { view }),
    ...(total && { total }),
    ...(by !== 'station' && { by }),
  });
  return [encodeQuery(query), String(look).replaceAll('%3A', ':')].filter(Boolean).join('&');
}

const Look = SummaryChoice.extend({ view: View.catch('table'), by: SummaryChoice.shape.by.catch('station') });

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
  total: SummaryChoice.shape.total,
  by: SummaryChoice.shape.by.unwrap().optional(),
});
export const MoreRecords = Exploring.extend({ after: z.string() });
export const NamedFilters = Exploring.extend({ name: SavedFilterName });
export const OneSavedFilter = Exploring.extend({ savedId: z.int32() });
export const OneRecord = z.object({ recordId: z.int32() });
export const TypedValue = z.object({ column: Filter.shape.column, value: z.string().default('') });
