import type { Cell } from '../../../sheets/workbook.js';
import type { MappingEntry, Role } from '../../model/mapping.js';
import { isNumber, plainText } from '../table/table.js';
import { NOT_PLANKTON } from '../vocabulary/headers.js';
import { type Draft, PLACING } from './draft.js';
import { findGroups } from './groups.js';
import { describesSamples } from './sample-block.js';

const WHOLE_NAME = /^\p{Lu}\p{Ll}{2,} (?!(?:fe)?males?\b|adults?\b|var\b|group\b|complex\b)\p{Ll}{3}/u;

/** Joins a name that is split in two. Many sheets repeat the genus, or its initial, in the species column. */
export function joinName(genus: string | null, species: string | null): string | null {
  if (!genus || !species) return genus || species || null;
  if (species.toLowerCase().startsWith(`${genus.toLowerCase()} `) || species === genus) return species;
  if (species.startsWith(`${genus[0]}. `)) return `${genus} ${species.slice(3)}`;
  // Beside a whole name, the "genus" is a newer one or a group such as "diatom".
  return WHOLE_NAME.test(species) ? species : `${genus} ${species}`;
}

/** How a mapping's `taxonRows` name a row. */
export function rowName(...parts: (string | null | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** The rows of a long or transposed sheet that are totals, groups or not taxa at all. */
export function proposeTaxonRows(columns: readonly Draft[], layout: 'long' | 'transposed'): MappingEntry[] {
  const values = columns.filter(({ role }) => role === 'value');
  const names = values[0]?.cells.map((_, at) => nameAt(columns, at)) ?? [];
  const rows = names.flatMap((name, at) =>
    (name || layout === 'transposed') && values.some(({ cells }) => isNumber(cells[at])) ? { name, at } : [],
  );
  const strays = new Set(rows.map(({ name }) => name).filter(describesSamples));
  const taxa = rows.filter(({ name }) => !strays.has(name));
  const candidates =
    layout === 'long'
      ? pivot(columns, taxa)
      : taxa.map(({ name, at }) => ({ name, cells: values.map(({ cells }) => cells[at] ?? null) }));
  const groups = [...findGroups(candidates)].map(([{ name }, verdict]): MappingEntry => {
    // Rows are told apart only by name, so leaving one out would take its namesakes with it.
    const isShared = candidates.filter((other) => other.name === name).length > 1 && !/named/.test(verdict.reason);
    return { header: name, ...verdict, role: isShared ? 'value' : verdict.role };
  });
  const others = [...strays].map((header): MappingEntry => ({ header, role: 'left_out', reason: NOT_PLANKTON }));
  return [...new Map([...others, ...groups].map((entry) => [entry.header, entry])).values()];
}

function nameAt(columns: readonly Draft[], at: number): string {
  const text = (wanted: Role): string =>
    columns.flatMap(({ role, cells }) => (role === wanted && plainText(cells[at])) || []).at(-1) ?? '';
  const name = text('taxon') || joinName(text('genus'), text('species')) || text('higher_taxon');
  return name && rowName(name, text('stage'), text('sex'));
}

/** A long sheet's first values, as a row for each name across its samples. */
function pivot(
  columns: readonly Draft[],
  rows: readonly { name: string; at: number }[],
): { name: string; cells: Cell[] }[] {
  const placing = columns.filter(
    ({ role }) => PLACING.includes(role) || role === 'sample_part' || role === 'day' || role === 'measure',
  );
  const value = columns.find(({ role }) => role === 'value');
  const samples = new Map<string, Map<string, Cell>>();
  for (const { name, at } of rows) {
    const sample = placing.map(({ cells }) => plainText(cells[at])).join('\n');
    samples.set(sample, (samples.get(sample) ?? new Map<string, Cell>()).set(name, value?.cells[at] ?? null));
  }
  const names = [...new Set(rows.map(({ name }) => name))];
  return names.map((name) => ({ name, cells: [...samples.values()].map((sample) => sample.get(name) ?? null) }));
}
