import { foldCase } from '../../db/case-folding.js';
import { quantityName, raisedValue } from '../exploring/quantity.js';
import { naturalOrder } from '../model/natural-order.js';
import { WHOLE_SAMPLE_CODE } from '../model/record.js';
import { SeenSamples, sampleColumns } from './seen-samples.js';
import type { Snapshot, SnapshotRecord } from './snapshot.js';
import { type Cell, dayCell, type Table } from './table.js';

interface TaxonColumn {
  taxon: string;
  quantity: string;
  /** By the sample's id. */
  sums: Map<number, number>;
}

/** The column of a taxon that has no name at the rank which the others are rolled up to. */
export const unclassifiedName = (taxon: string): string => `${taxon} (unclassified)`;

/**
 * A row for each sample, and a column for each taxon, measure and unit, with its stages, sexes and sizes added up.
 * `groups` rolls taxa up, by their AphiaIDs.
 */
export async function matrixTable(snapshot: Snapshot, groups?: ReadonlyMap<number | null, string>): Promise<Table> {
  const samples = new SeenSamples();
  const taxa = new TaxonColumns();
  for await (const record of snapshot.records()) {
    const { id } = samples.note(record);
    const { sums } = taxa.of(record, nameOf(record, groups));
    const value = raisedValue(record);
    if (value !== null) sums.set(id, (sums.get(id) ?? 0) + value);
  }
  const [rows, columns] = [samples.inOrder(), taxa.inOrder()];

  function* cells(): Generator<Cell[]> {
    for (const { id, mission, sample, said } of rows) {
      const about = sampleColumns.map((column) => agreed(said[column], column === 'date'));
      yield [mission, sample, ...about, ...columns.map(({ sums }) => sums.get(id) ?? null)];
    }
  }

  const header = [
    'mission',
    'sample',
    ...sampleColumns,
    ...columns.map(({ taxon, quantity }) => `${taxon} (${quantity})`),
  ];
  return { header, rowCount: rows.length, rows: cells() };
}

function nameOf(record: SnapshotRecord, groups: ReadonlyMap<number | null, string> | undefined): string {
  const { taxon_name, modifier, aphia_id, taxon_code } = record;
  if (groups && taxon_code !== WHOLE_SAMPLE_CODE) return groups.get(aphia_id) ?? unclassifiedName(taxon_name);
  return modifier === null ? taxon_name : `${taxon_name} ${modifier}`;
}

// Where a sample's records disagree, the cell lists all that they say.
function agreed(values: readonly (string | number)[], isDate: boolean): Cell {
  if (values.length > 1) return values.join('; ');
  const [value = null] = values;
  return isDate && typeof value === 'string' ? dayCell(value) : value;
}

class TaxonColumns {
  readonly #byFoldedName = new Map<string, TaxonColumn>();

  of(record: SnapshotRecord, taxon: string): TaxonColumn {
    const quantity = `${record.taxon_code === WHOLE_SAMPLE_CODE ? 'whole-sample ' : ''}${quantityName(record)}`;
    const key = JSON.stringify([foldCase(taxon), quantity, record.unit]);
    const column = this.#byFoldedName.get(key) ?? { taxon, quantity, sums: new Map() };
    this.#byFoldedName.set(key, column);
    return column;
  }

  inOrder(): TaxonColumn[] {
    return [...this.#byFoldedName.values()].sort(
      (a, b) => naturalOrder(a.quantity, b.quantity) || naturalOrder(a.taxon, b.taxon),
    );
  }
}
