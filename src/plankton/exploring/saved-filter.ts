import { z } from 'zod';
import type { RecordQuery } from './record-query.js';

/** A set of filters, with its sort, that one user has named. */
export interface SavedFilter {
  id: number;
  name: string;
  query: RecordQuery;
}

export const SavedFilterName = z
  .string({ error: 'Please give these filters a name.' })
  .trim()
  .min(1, 'Please give these filters a name.')
  .max(100, 'Please use at most 100 characters.')
  .regex(/^\P{Cc}*$/u, 'Please use one line of plain text.');
