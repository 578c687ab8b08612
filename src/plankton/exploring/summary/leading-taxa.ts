import { foldCase } from '../../../db/case-folding.js';
import type { Database } from '../../../db/database.js';
import { naturalOrder } from '../natural-order.js';
import { type Readings, sumOfAmounts } from './series.js';

export interface RankedTaxon {
  name: string;
  /** Those that differ only in case are one taxon, as they are to a filter. */
  spellings: string[];
  sum: number;
}

export async function rankTaxa(db: Database, readings: Readings): Promise<RankedTaxon[]> {
  const rows = await db.scans
    .selectFrom(readings)
    .select(['taxon', sumOfAmounts.as('sum')])
    .where('amount', '>', 0)
    .groupBy('taxon')
    .execute();
  const taxa = new Map<string, RankedTaxon>();
  for (const { taxon, sum } of rows.sort((a, b) => b.sum - a.sum || naturalOrder(a.taxon, b.taxon))) {
    const known = taxa.get(foldCase(taxon)) ?? { name: taxon, spellings: [], sum: 0 };
    taxa.set(foldCase(taxon), { ...known, spellings: [...known.spellings, taxon], sum: known.sum + sum });
  }
  return [...taxa.values()].sort((a, b) => b.sum - a.sum);
}
