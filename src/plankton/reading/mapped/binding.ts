import { headerKey } from '../../../sheets/values/header.js';
import type { Row } from '../../../sheets/workbook.js';
import { because, type Mapping, type MappingEntry, type Role } from '../../model/mapping.js';
import { isNamedAsTotal } from '../table/asides.js';
import { type Column, isNumber, lineDown, mostly, plainText, type Table } from '../table/table.js';
import { factsAbove, labelOf, stackHeaders } from '../vocabulary/headings.js';
import { words } from './words.js';

/** A column of the sheet, or one cell above the data, with what the mapping says of it. */
export interface Bound extends Column {
  readonly entry: MappingEntry;
}

export interface BoundValue extends Bound {
  /** In a transposed sheet, the cells that describe this column's sample. */
  readonly sample: readonly Bound[];
}

/** A mapping laid over one sheet. */
export interface Binding {
  readonly values: readonly BoundValue[];
  /** All the other columns, and what is said once above the table. */
  readonly others: readonly Bound[];
  /** The rows that describe the samples of a transposed sheet. */
  readonly sampleRows: readonly number[];
  readonly unlisted: readonly Column[];
  readonly absent: readonly MappingEntry[];
}

/** No values are read from the `skipped` columns. */
export function bind(mapping: Mapping, table: Table, skipped: readonly number[]): Binding {
  const isTransposed = mapping.layout === 'transposed';
  const { columns } = isTransposed ? table : stackHeaders(table);
  const matched = matchByHeader(mapping.columns, columns);
  if (isTransposed) addNewSamples(matched, table);
  const bound = [...matched].flatMap(([entry, column]): Bound[] => {
    if (!column) return [];
    if (entry.role !== 'value') return [{ ...column, unit: entry.unit ?? column.unit, entry }];
    const isSkipped = skipped.includes(column.index);
    return [
      {
        ...column,
        entry: isSkipped ? { header: entry.header, role: 'left_out', ...because(words.hiddenColumn()) } : entry,
      },
    ];
  });
  const values = bound.filter(({ entry }) => entry.role === 'value').sort((a, b) => a.index - b.index);
  const rows = isTransposed ? findSampleRows(mapping, table, values) : undefined;
  const facts = isTransposed ? undefined : matchByHeader(mapping.sampleRows, factsAbove(table));
  const saidOnce = [...(facts ?? [])].flatMap(([entry, fact]) =>
    fact
      ? {
          index: fact.index,
          header: fact.header,
          unit: entry.unit,
          entry,
          pinned: { row: fact.row, cell: fact.cells[0] ?? null },
        }
      : [],
  );
  const listed = new Set(matched.values());
  return {
    values: values.map((value) => ({
      ...value,
      sample: [...(rows ?? [])].flatMap(([entry, row]) => (row ? pin(entry, row, value, values) : [])),
    })),
    others: [...bound.filter(({ entry }) => entry.role !== 'value'), ...saidOnce],
    sampleRows: [...(rows?.values() ?? [])].flatMap((row) => row?.number ?? []),
    unlisted: columns.filter((column) => !listed.has(column)),
    absent: [...matched, ...(rows ?? []), ...(facts ?? [])].flatMap(([entry, found]) => (found ? [] : entry)),
  };
}

export function withRole(bound: readonly Bound[], role: Role): Bound[] {
  return bound.filter(({ entry }) => entry.role === role);
}

/** The next cruise has other samples, which are read as the listed ones are. */
function addNewSamples(matched: Map<MappingEntry, Column | undefined>, table: Table): void {
  const values = [...matched.keys()].filter(({ role }) => role === 'value');
  const [like] = values;
  if (!like || values.some(({ measure, unit }) => measure !== like.measure || unit !== like.unit)) return;
  for (const entry of values) if (!matched.get(entry)) matched.delete(entry);
  const listed = new Set(matched.values());
  const naming = [...matched].find(([{ role }]) => role === 'taxon' || role === 'genus')?.[1]?.index ?? 0;
  const name = naming === table.columns.at(-1)?.index ? -1 : naming;
  for (const column of table.columns) {
    const isSample =
      column.index > name && !isNamedAsTotal(column.header) && mostly(lineDown(column, table.body), isNumber);
    if (isSample && !listed.has(column))
      matched.set({ header: column.header, role: 'value', measure: like.measure, unit: like.unit }, column);
  }
}

function findSampleRows(mapping: Mapping, table: Table, values: readonly Column[]): Map<MappingEntry, Row | undefined> {
  const rows = [table.header, table.unitsRow ?? [], table.body, table.above].flat();
  const wanted = new Set(mapping.sampleRows.map(({ header }) => headerKey(header)));
  const labelled = rows.map((row) => ({ ...row, header: labelOf(row, values[0]?.index ?? 0) }));
  // A row with no label is only known by standing at the top.
  const top = labelled.slice(0, mapping.sampleRows.length + Number(Boolean(table.unitsRow)));
  const possible = labelled.filter(
    (row) => wanted.has(headerKey(row.header)) && (row.header !== '' || top.includes(row)),
  );
  return matchByHeader(mapping.sampleRows, possible);
}

/** A CSV copy of merged cells has the text only above the first of their columns. */
function pin(entry: MappingEntry, { number, cells, shown }: Row, value: Column, values: readonly Column[]): Bound {
  const isFilled = ({ index }: Column): boolean => plainText(cells[index]) !== '';
  const canSpan = !isFilled(value) && /^(?:sample|station|date|year|month|mission)$/.test(entry.role);
  const isSpanned = canSpan && values.filter(isFilled).length <= values.length * 0.6;
  const source = (isSpanned && values.findLast((other) => other.index < value.index && isFilled(other))) || value;
  return {
    index: value.index,
    header: '',
    unit: entry.unit ?? entry.header,
    entry,
    pinned: { row: number, cell: cells[source.index] ?? null, shown: shown?.[source.index] },
  };
}

/** Pairs each entry with the first thing of that header that no earlier entry has taken. */
function matchByHeader<Thing extends { readonly header: string }>(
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
