import type { Preview } from '../../src/plankton/reading/preview.js';
import { columnLetters } from '../../src/sheets/values/header.js';
import { ScrollingTable } from './scrolling-table.js';

/** The header and first rows, with the sheet's own row numbers and column letters. */
export function SheetCells({ preview: { headers, headerRow, rows } }: { preview: Preview }): JSX.Element {
  if (headers.length === 0) return '';
  return (
    <div class="sheet-cells">
      <ScrollingTable label="First rows of the sheet">
        <thead>
          <tr>
            <th scope="row">{headerRow}</th>
            {headers.map((header, index) => (
              <th scope="col">
                <small safe>{columnLetters(index)}</small> <span safe>{header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ number, cells }) => (
            <tr>
              <th scope="row">{number}</th>
              {cells.map((cell) => (
                <td title={cell.length > 30 ? cell : undefined} safe>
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
