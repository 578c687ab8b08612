import { columnLabel } from '../../src/plankton/exploring/columns.js';
import type { SheetRecord } from '../../src/plankton/model/record.js';
import { fieldWords } from './field-words.js';
import { ScrollingTable } from './scrolling-table.js';
import { words } from './words.js';

const FIELDS = [
  ...(['row', 'taxon', 'modifier', 'value', 'unit', 'measure', 'sample', 'stage', 'sex', 'size_fraction'] as const),
  ...(['split_fraction', 'mission', 'station', 'date', 'depth', 'event', 'tow', 'gear'] as const),
  ...(['latitude', 'longitude', 'volume_filtered', 'aphia_id', 'taxon_code', 'comment'] as const),
];

/** Records as they would be stored, without the fields that none of them has. */
export function RecordsTable({ records }: { records: readonly SheetRecord[] }): JSX.Element {
  const fields = FIELDS.filter((field) => records.some((record) => (record[field] ?? '') !== ''));
  return (
    <ScrollingTable label={words.firstRecords()}>
      <thead>
        <tr>
          {fields.map((field) => (
            <th scope="col" safe>
              {columnLabel(field)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {records.map((record) => (
          <tr>
            {fields.map((field) => (
              <td safe>{fieldWords(field, record[field])}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </ScrollingTable>
  );
}
