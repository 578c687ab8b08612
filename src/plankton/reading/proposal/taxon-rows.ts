import type { Cell } from '../../../sheets/workbook.js';
import { because, type MappingEntry, type Role } from '../../model/mapping.js';
import { isNamedAsTotal } from '../table/asides.js';
import { isNumber, plainText } from '../table/table.js';
import { PLACING } from '../vocabulary/headers.js';
import { isNotLiving, isVague, joinName, rowName } from '../vocabulary/taxa.js';
import { type Draft, withRole } from './draft.js';
import { findGroups } from './groups.js';
import { NOT_PLANKTON } from './roles.js';
import { describesSamples } from './transposed.js';
import { words } from './words.js';

/** The rows of a long or transposed sheet that are totals, groups or not taxa at all. */
export function proposeTaxonRows(columns: readonly Draft[], layout: 'long' | 'transposed'): MappingEntry[] {
  const values = withRole(columns, ['value']);
  const names = columns[0]?.cells.map((_, at) => nameAt(columns, at)) ?? [];
  if (withRole(columns, ['object']).length > 0) {
    return [...new Set(names)]
      .filter(isNotLiving)
      .map((header) => ({ header, role: 'left_out', ...because(words.notLiving()) }));
  }
  const rows = names.flatMap((name, at) =>
    (name || layout === 'transposed') && values.some(({ cells }) => isNumber(cells[at])) ? { name, at } : [],
  );
  const strays = new Set([...new Set(rows.map(({ name }) => name))].filter(describesSamples));
  const taxa = rows.filter(({ name }) => !strays.has(name));
  const candidates =
    layout === 'long'
      ? pivot(columns, taxa)
      : taxa.map(({ name, at }) => ({ name, cells: values.map(({ cells }) => cells[at] ?? null) }));
  const groups = [...findGroups(candidates, false)].map(([{ name }, { role, reason, isUnsure }]): MappingEntry => {
    // Rows are told apart only by name, so leaving one out would take its namesakes with it.
    const isShared =
      name !== '' && !isNamedAsTotal(name) && candidates.filter((other) => other.name === name).length > 1;
    return {
      header: name,
      role: isShared ? 'value' : role,
      ...because(reason),
      ...((isUnsure || isShared) && { unsure: ['group'] }),
    };
  });
  const others = [...strays].map((header): MappingEntry => ({ header, role: 'left_out', ...because(NOT_PLANKTON) }));
  return [...new Map([...others, ...groups].map((entry) => [entry.header, entry])).values()];
}

function nameAt(columns: readonly Draft[], at: number): string {
  const text = (wanted: Role): string =>
    columns.flatMap(({ role, cells }) => (role === wanted && plainText(cells[at])) || []).at(-1) ?? '';
  const name = text('taxon') || joinName(text('genus'), text('species')) || text('higher_taxon');
  const group = name && isVague(name) && name !== text('higher_taxon') ? text('higher_taxon') : '';
  return name && rowName(group, name, text('stage'), text('sex'));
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
