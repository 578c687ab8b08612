import type { ReadAction } from '../../src/hx/index.js';
import { type ColumnName, columns, inWords } from '../../src/plankton/exploring/columns.js';
import type { OneRecord } from '../../src/plankton/exploring/exploration.js';
import type { ListedRecord } from '../../src/plankton/exploring/record-page.js';
import type { RecordQuery } from '../../src/plankton/exploring/record-query.js';
import { isRank } from '../../src/plankton/model/rank.js';

export interface RowActions {
  record: { showRecord: ReadAction<typeof OneRecord> };
}

const USUAL: readonly ColumnName[] = [
  ...(['value', 'measure', 'split_fraction', 'stage', 'sex'] as const),
  ...(['sample', 'station', 'date', 'mission'] as const),
];

/** The columns after the taxon: the usual ones, and any other that the records are filtered or sorted by. */
export function detailColumns({ filters, sort }: RecordQuery): ColumnName[] {
  const used = [...filters, ...(sort ? [sort] : [])].flatMap(({ column }) => (isRank(column) ? [] : column));
  return [...new Set([...USUAL, ...used])].filter((column) => column !== 'taxon');
}

export const alignmentOf = (column: ColumnName): string | undefined =>
  columns[column].type === 'number' ? 'text-end' : undefined;

interface Props {
  records: readonly ListedRecord[];
  listing: RecordQuery;
  actions: RowActions;
}

export function RecordRows({ records, listing, actions }: Props): JSX.Element {
  const { showRecord } = actions.record;
  const details = detailColumns(listing).map((column) => ({ column, alignment: alignmentOf(column) }));
  return (
    <>
      {records.map((record) => (
        <tr>
          <td>
            <a href={showRecord.url({ recordId: record.id })} {...showRecord({ recordId: record.id }, IN_DIALOG)} safe>
              {record.modifier === null ? record.taxon : `${record.taxon} ${record.modifier}`}
            </a>
          </td>
          {details.map(({ column, alignment }) => (
            <td class={alignment} safe>
              {cellText(record, column)}
            </td>
          ))}
        </tr>
      ))}
    </>
  );
}

const IN_DIALOG = { dialog: true };

export function cellText(record: ListedRecord, column: ColumnName): string {
  const stored = record[column];
  // To 15 figures, as a spreadsheet shows a formula's result.
  const isFraction = typeof stored === 'number' && !Number.isInteger(stored);
  const words = inWords(column, isFraction ? Number(stored.toPrecision(15)) : stored);
  return column === 'measure' && record.unit !== null ? `${words}, ${record.unit}` : words;
}
