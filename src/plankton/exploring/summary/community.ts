import { Refusal } from '../../../base/refusal.js';
import type { Database } from '../../../db/database.js';
import { naturalOrder } from '../../model/natural-order.js';
import { PackedRecords } from '../../model/packed-records.js';
import type { Scope } from '../conditions.js';
import { totalWords as words } from '../words.js';
import { gatherCells } from './cells.js';
import type { CellTaxon, Counted } from './grouping.js';
import type { SummaryChoice, Total } from './summary.js';
import { leadingTotal, totalsOf } from './totals.js';

/** One measure of each taxon in each sample: the charts' own figures, before they are averaged. */
export interface Community {
  readonly total: Total;
  readonly taxa: readonly CellTaxon[];
  /** By the sample's id. Its values follow `taxa`, and are null where one was not counted. */
  readonly samples: ReadonlyMap<number, () => Promise<(number | null)[]>>;
  readonly records: number;
}

export async function communityOf(db: Database, scope: Scope, choice: Partial<SummaryChoice>): Promise<Community> {
  const { series, records } = await PackedRecords.read(db, (packed) => gatherCells(db, packed, scope, choice.rank));
  const totals = await totalsOf(series.filter(({ weight }) => weight === null));
  const chosen =
    choice.total === undefined ? leadingTotal(totals) : totals.find(({ total }) => total.key === choice.total);
  if (!chosen) {
    const keys = totals.map(({ total }) => total.key).join(', ');
    throw new Refusal(keys ? words.noSuchMeasure({ key: choice.total ?? '', keys }) : words.noTaxa(), 'missing');
  }
  const statistic = chosen.statistic.perSample();
  const taxonOf = ({ taxon }: Counted): CellTaxon => taxon;
  const whole = await statistic.byGroup(statistic.cells, taxonOf);
  const taxa = whole.groups.sort((a, b) => naturalOrder(a.name, b.name));
  const samples = [...statistic.split(({ sample_id }) => sample_id)].map(([id, cells]) => {
    const values = async (): Promise<(number | null)[]> => {
      const figures = await statistic.byGroup(cells, taxonOf);
      return taxa.map((taxon) => figures.of(taxon, whole)).map(({ value, samples }) => (samples > 0 ? value : null));
    };
    return [id, values] as const;
  });
  return { total: chosen.total, taxa, samples: new Map(samples), records };
}
