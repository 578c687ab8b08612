import type { Preview } from '../../src/plankton/reading/preview.js';
import { columnLetters } from '../../src/sheets/values/header.js';
import { ScrollingTable } from './scrolling-table.js';
import { words } from './words.js';

/** The header and first rows, with the sheet's own row numbers and column letters. */
export function SheetCells({ preview: { headers, headerRow, rows, columns } }: { preview: Preview }): JSX.Element {
  if (headers.length === 0) return '';
  const values = columns.filter(({ role }) => role === 'value');
  // A lone column of values stays in view, however many stand before it.
  const classOf = (index: number): string | undefined =>
    values.length === 1 && values[0]?.column === columnLetters(index) ? 'values' : undefined;
  return (
    <div class="sheet-cells">
      <ScrollingTable label={words.firstRows()}>
        <thead>
          <tr>
            <th scope="row">{headerRow}</th>
            {headers.map((header, index) => (
              <th scope="col" class={classOf(index)}>
                <small safe>{columnLetters(index)}</small> <span safe>{header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ number, cells }) => (
            <tr>
              <th scope="row">{number}</th>
              {cells.map((cell, index) => (
                <td class={classOf(index)} title={cell.length > 30 ? cell : undefined} safe>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </ScrollingTable>
    </div>
  );
}
