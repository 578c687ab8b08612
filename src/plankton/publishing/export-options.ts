import { z } from 'zod';

export const TableFormat = z.enum(['csv', 'xlsx']);
export type TableFormat = z.output<typeof TableFormat>;

/** `long` has a row for each record. `matrix` has a row for each sample and a column for each taxon. */
export const TableShape = z.enum(['long', 'matrix']);
export type TableShape = z.output<typeof TableShape>;

/** `query` holds the filters, as a URL does. */
export const TableExport = z.object({ query: z.string().default(''), format: TableFormat, shape: TableShape });
