import { createHash } from 'node:crypto';
import { headerKey } from '../../../sheets/values/header.js';
import type { Cell, Row } from '../../../sheets/workbook.js';
import type { MappingEntry } from '../../model/mapping.js';
import { unitAbove } from '../proposal/amounts.js';
import { PLACING } from '../proposal/draft.js';
import { fullHeader, type Line, plainText, type Table } from '../table/table.js';
import { roleAskedBy } from '../vocabulary/headers.js';
import { looksLikeTaxon } from '../vocabulary/taxa.js';
import { isOnlyStage, readValueHeader } from '../vocabulary/value-header.js';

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

/** Something that is said once above a table, such as "Station: HL2". */
interface Fact extends Line {
  readonly row: number;
  readonly index: number;
}

/** In a transposed sheet, the text that stands last before a row's first sample. */
export function labelOf({ cells }: Row, firstSample: number): string {
  return cells.slice(0, firstSample).map(plainText).findLast(Boolean) ?? '';
}

export function factsAbove({ above }: Table): Fact[] {
  return above.flatMap(({ number, cells }) => {
    const facts: Fact[] = [];
    const filled = [...cells.entries()].filter(([index, cell]) => cell !== null && cell !== cells[index - 1]);
    for (let at = 0; at < filled.length; at++) {
      const [index = 0, cell] = filled[at] ?? [];
      const [, label, inline] = /^#* ?([^:=]+?) ?[:=] ?(.+)$/.exec(plainText(cell)) ?? [];
      const value: Cell | undefined = inline ?? filled[++at]?.[1];
      if (value !== undefined) facts.push({ row: number, index, header: label ?? plainText(cell), cells: [value] });
    }
    return facts;
  });
}

/** Pairs each entry with the first thing of that header that no earlier entry has taken. */
export function matchByHeader<Thing extends { readonly header: string }>(
  entries: readonly MappingEntry[],
  things: readonly Thing[],
): Map<MappingEntry, Thing | undefined> {
  const waiting = new Map<string, Thing[]>();
  for (const thing of things)
    waiting.set(headerKey(thing.header), [...(waiting.get(headerKey(thing.header)) ?? []), thing]);
  return new Map(
    entries.map((entry) => {
      const alike = waiting.get(headerKey(entry.header)) ?? [];
      // "Calanus" and "Calanus?" have one key, and may have changed places.
      const exact = alike.findIndex(({ header }) => header === entry.header);
      return [entry, alike.splice(Math.max(0, exact), 1)[0]];
    }),
  );
}

/** The same for sheets with the same headers and units, in any order or spelling. Mappings are stored under it. */
export function signatureOf(table: Table): string {
  // A stray note beside the table makes a column with no header, which must not make the sheet a new one.
  const keys = stackHeaders(table).columns.flatMap((column) => headerKey(fullHeader(column)) || []);
  const text = JSON.stringify([keys.sort(), unitAbove(table.above)?.unit]);
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}
