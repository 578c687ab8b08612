import type { Role } from '../../model/mapping.js';
import type { SheetRecord } from '../../model/record.js';
import { joinName } from '../proposal/taxon-rows.js';
import { readAphiaId, readCode } from '../table/fields.js';
import type { RowReader } from '../table/row-reader.js';
import { type Bound, withRole } from './binding.js';

const RANKS_UPWARD = [/famil/i, /ord/i, /[ck]lass/i, /phyl|divis/i, /kingdom/i];

/** Adds what was found to a record. Its `taxon` stays empty if these columns name none. */
export function taxonReader(row: RowReader, columns: readonly Bound[]): (record: SheetRecord) => void {
  const first = (role: Role): Bound | undefined => withRole(columns, role)[0];
  const [taxon, genus, species, modifier] = (['taxon', 'genus', 'species', 'modifier'] as const).map(first);
  const [stage, sex, size, aphia, code] = (['stage', 'sex', 'size_fraction', 'aphia_id', 'taxon_code'] as const).map(
    first,
  );
  const rank = ({ header }: Bound): number => RANKS_UPWARD.findIndex((name) => name.test(header)) + 1 || 2.5;
  const higher = withRole(columns, 'higher_taxon')
    .reverse()
    .sort((a, b) => rank(a) - rank(b));
  const comments = withRole(columns, 'comment');

  const lowestGroup = (): string => {
    const column = higher.find((group) => row.cell(group) !== null);
    if (column) row.tally(column, 'With no other name on the row, this one was taken as the taxon.');
    return row.text(column) ?? '';
  };

  return (record) => {
    record.taxon = row.text(taxon) ?? joinName(row.text(genus), row.text(species)) ?? lowestGroup();
    record.modifier = row.text(modifier);
    record.stage = readCode(row, stage);
    record.sex = readCode(row, sex);
    record.size_fraction = row.identifier(size);
    record.aphia_id = readAphiaId(row, aphia);
    record.taxon_code = row.identifier(code);
    record.comment = comments.flatMap((column) => row.text(column) ?? []).join('; ') || null;
  };
}
