import type { Table } from '../table.js';
import { PLACING } from './draft.js';
import { roleAskedBy } from './header-roles.js';
import { plainText } from './line.js';
import { looksLikeTaxon } from './taxon-words.js';
import { isOnlyStage, readValueHeader } from './value-header.js';

/** Completes headers such as "CV" from the row above, where one taxon spans the columns of its stages. */
export function stackHeaders(table: Table): Table {
  const upper = table.above.at(-1);
  const isPartial = (header: string): boolean =>
    header !== '' && (isOnlyStage(header) || readValueHeader(header).name === '');
  const spansTaxa = table.columns.some(
    ({ index, header }) => index > 0 && isPartial(header) && looksLikeTaxon(plainText(upper?.cells[index])),
  );
  const fillsGaps = table.columns.some(
    ({ index, header }) => header === '' && PLACING.includes(roleAskedBy(plainText(upper?.cells[index]))),
  );
  if (upper?.number !== table.header.number - 1 || !(spansTaxa || fillsGaps)) return table;
  let spanning = '';
  const columns = table.columns.map((column) => {
    const own = plainText(upper.cells[column.index]);
    spanning = own || spanning;
    if (column.header === '') return { ...column, header: own };
    const isCompleted = isPartial(column.header) || /^total$/i.test(column.header);
    return spansTaxa && isCompleted && spanning !== column.header
      ? { ...column, header: `${spanning} ${column.header}`.trim() }
      : column;
  });
  return { ...table, columns };
}
