import { z } from 'zod';

export const TableFormat = z.enum(['csv', 'xlsx']);
export type TableFormat = z.output<typeof TableFormat>;

/** `long` has a row for each record. `matrix` has a row for each sample and a column for each taxon. `samples` has no taxa. */
export const TableShape = z.enum(['long', 'matrix', 'samples']);
export type TableShape = z.output<typeof TableShape>;

/** `query` holds the filters, as a URL does. */
export const TableExport = z.object({ query: z.string().default(''), format: TableFormat, shape: TableShape });
