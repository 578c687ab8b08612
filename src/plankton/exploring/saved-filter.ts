import { z } from 'zod';
import type { RecordQuery } from './record-query.js';
import { words } from './words.js';

/** A set of filters, with its sort, that one user has named. */
export interface SavedFilter {
  id: number;
  name: string;
  query: RecordQuery;
}

export const SavedFilterName = z
  .string({ error: words.nameFilters })
  .trim()
  .min(1, { error: words.nameFilters })
  .max(100, { error: () => words.atMost({ most: 100 }) })
  .regex(/^\P{Cc}*$/u, { error: words.oneLine });
