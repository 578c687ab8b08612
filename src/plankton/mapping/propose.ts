import { isNamedAsTotal, repeatOf, summaryLabelOf } from '../layouts/asides.js';
import type { Table } from '../layouts/table.js';
import { unitAbove } from './amounts.js';
import { ABOUT_SAMPLE, type Draft, draftRoles, leaveOut, NAMING, PLACING, toEntry } from './draft.js';
import { distinctTexts, isEmpty, isNumber, isWords, lineDown, mostly, plainText } from './line.js';
import type { Mapping, Role } from './mapping.js';
import { isAmountColumn, proposeLong } from './propose-long.js';
import { proposeTransposed } from './propose-transposed.js';
import { isTaxonColumn, proposeWide } from './propose-wide.js';
import { factsAbove } from './sample-rows.js';
import { stackHeaders } from './stacked-headers.js';
import { proposeTaxonRows } from './taxon-rows.js';
import { namesPlankton } from './taxon-words.js';

export interface Proposal {
  /** A transposed sheet's header may start above the row that it was looked for at. */
  table: Table;
  mapping: Mapping;
}

/** The likeliest way to read a table, from its headers and first rows. Each doubt is given as an entry's reason. */
export function proposeMapping(table: Table, isHeaderChosen: boolean): Proposal {
  const isRepeat = repeatOf(table.header, table.unitsRow);
  const body = table.body.filter((row) => !isRepeat(row));
  const rows = body.filter((row) => !summaryLabelOf(row) || row.cells.map(plainText).some(namesPlankton));
  const columns = draftRoles(stackHeaders(table).columns.map((column) => lineDown(column, rows)));
  const taxa = columns.filter((draft) => isTaxonColumn(draft) && mostly(draft, isNumber));
  const isNamed = columns.some(({ role }) => NAMING.includes(role));
  const isWide = taxa.length >= 3 || (taxa.length > 0 && !isNamed);
  const transposed = isWide ? undefined : proposeTransposed(table, isHeaderChosen);
  if (transposed)
    return { table: transposed.table, mapping: finish('transposed', transposed.columns, transposed.sampleRows) };

  if (!isWide && !isNamed) guessNames(columns);
  const layout = !isWide && columns.some(({ role }) => NAMING.includes(role)) ? 'long' : 'wide';
  if (layout === 'long') proposeLong(columns, unitAbove(table.above));
  else {
    for (const draft of columns)
      if (NAMING.includes(draft.role) || draft.role === 'higher_taxon') draft.role = 'left_out';
    if (columns[0]?.header === '' && !columns.some(({ role }) => PLACING.includes(role))) columns[0].role ??= 'sample';
    proposeWide(columns, unitAbove(table.above));
  }
  const facts = draftRoles(factsAbove(table)).filter(
    ({ role }) => ABOUT_SAMPLE.includes(role) && !columns.some((column) => column.role === role),
  );
  tellSamplesApart(columns, layout, facts);
  return { table, mapping: finish(layout, columns, facts) };
}

/** Beside a plain "Count", the most varied column of unknown text is likely to hold the lab's own names. */
function guessNames(columns: readonly Draft[]): void {
  const numeric = columns.filter((draft) => draft.role === undefined && !isEmpty(draft) && mostly(draft, isNumber));
  if (numeric.length > 3 || !numeric.some((draft) => isAmountColumn(draft) || isNamedAsTotal(draft.header))) return;
  const texts = columns.filter(
    (draft) => (draft.role ?? 'higher_taxon') === 'higher_taxon' && !isEmpty(draft) && mostly(draft, isWords),
  );
  const [names = columns.find(({ role }) => role === 'taxon_code')] = texts.sort(
    (a, b) => distinctTexts(b).length - distinctTexts(a).length,
  );
  if (names)
    Object.assign(names, { role: 'taxon', reason: 'No header names the taxa, so this text is taken for them.' });
}

function tellSamplesApart(columns: readonly Draft[], layout: 'long' | 'wide', facts: readonly Draft[]): void {
  const withRole = (...roles: (Role | undefined)[]): Draft[] => columns.filter(({ role }) => roles.includes(role));
  const [sample] = withRole('sample');
  const places = withRole('station', 'date', 'year', 'month', 'day');
  if (sample && combinations([sample, ...places]) >= combinations([sample]) * 1.5) {
    Object.assign(sample, {
      role: 'sample_part',
      reason: 'It repeats at other stations or dates, so it is only part of the sample’s name.',
    });
  }
  // Text that no rule knows, such as "Habitat", may be all that keeps two rows from being the same record.
  const isOpen = (draft: Draft): boolean => !isEmpty(draft) && (layout === 'long' || mostly(draft, isWords));
  for (const draft of withRole(undefined).filter(isOpen)) {
    const naming =
      withRole('sample').length > 0
        ? ['sample' as const]
        : [...PLACING, 'day' as const, 'time' as const, 'gear' as const];
    const identity = withRole(
      ...naming,
      ...NAMING,
      'sample_part',
      'higher_taxon',
      'stage',
      'sex',
      'size_fraction',
      'measure',
      'unit',
    );
    const isFirst = facts.length === 0 && withRole(...PLACING, 'sample_part').length === 0 && mostly(draft, isWords);
    const isCategory = layout === 'wide' || distinctTexts(draft).length <= draft.cells.length / 2;
    if (
      isCategory &&
      (combinations([...identity, draft]) >= combinations(identity) * 1.5 || (isFirst && layout === 'wide'))
    ) {
      Object.assign(draft, {
        role: 'sample_part',
        reason: 'It tells rows apart that are otherwise alike, so it is part of the sample’s name.',
      });
    }
  }
}

function combinations(drafts: readonly Draft[]): number {
  return new Set(drafts[0]?.cells.map((_, at) => drafts.map(({ cells }) => plainText(cells[at])).join('\n'))).size;
}

function finish(layout: Mapping['layout'], columns: readonly Draft[], sampleRows: readonly Draft[]): Mapping {
  for (const draft of columns) {
    if (draft.role === undefined && !isEmpty(draft)) leaveOut(draft, 'Its meaning is not known.');
  }
  const taxonRows = layout === 'wide' ? [] : proposeTaxonRows(columns, layout);
  return { version: 1, layout, columns: columns.map(toEntry), sampleRows: sampleRows.map(toEntry), taxonRows };
}
