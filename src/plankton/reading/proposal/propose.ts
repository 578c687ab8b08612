import type { Mapping, Role } from '../../model/mapping.js';
import { isNamedAsTotal, repeatOf, summaryLabelOf } from '../table/asides.js';
import {
  distinctTexts,
  fullHeader,
  isEmpty,
  isNumber,
  isWords,
  lineDown,
  mostly,
  plainText,
  type Table,
} from '../table/table.js';
import { ABOUT_SAMPLE, NAMING, namesLabel, PLACING } from '../vocabulary/headers.js';
import { factsAbove, stackHeaders, unitAbove } from '../vocabulary/headings.js';
import type { LabTerms } from '../vocabulary/lab-terms.js';
import { namesPlankton } from '../vocabulary/taxa.js';
import { readValueHeader } from '../vocabulary/value-header.js';
import { draftValues } from './amounts.js';
import { type Draft, holdsNumbers, leaveOut, recast, toEntry, withRole } from './draft.js';
import { isAmountColumn, proposeLong, proposeObjects } from './long.js';
import { draftRoles } from './roles.js';
import { tellSamplesApart } from './samples.js';
import { doubtPercents, settleSplit } from './splits.js';
import { proposeTaxonRows } from './taxon-rows.js';
import { proposeTransposed } from './transposed.js';
import { isTaxonColumn, proposeWide } from './wide.js';
import { words } from './words.js';

interface Proposal {
  /** A transposed sheet's header may start above the row that it was looked for at. */
  table: Table;
  mapping: Mapping;
}

/** The likeliest way to read a table, from its headers and first rows. Each guess that changes a figure is marked unsure. */
export function proposeMapping(table: Table, isHeaderChosen: boolean, terms: LabTerms): Proposal {
  const isRepeat = repeatOf(table.header, table.unitsRow);
  const body = table.body.filter((row) => !isRepeat(row));
  const rows = body.filter((row) => !summaryLabelOf(row) || row.cells.map(plainText).some(namesPlankton));
  const columns = draftRoles(
    stackHeaders(table).columns.map((column) => lineDown(column, rows)),
    terms,
  );
  const taxa = columns.filter((draft) => isTaxonColumn(draft) && mostly(draft, isNumber));
  const isNamed = columns.some(({ role }) => NAMING.includes(role));
  if (isNamed && proposeObjects(columns)) return { table, mapping: finish('long', columns, []) };
  const isWide = taxa.length >= 3 || (taxa.length > 0 && !isNamed);
  const transposed = isWide ? undefined : proposeTransposed(table, isHeaderChosen, terms);
  if (transposed) {
    tellSamplesApart(transposed.columns, 'transposed', true);
    return { table: transposed.table, mapping: finish('transposed', transposed.columns, transposed.sampleRows) };
  }

  if (!isWide && !isNamed) guessNames(columns);
  const layout = !isWide && columns.some(({ role }) => NAMING.includes(role)) ? 'long' : 'wide';
  if (layout === 'long') proposeLong(columns, unitAbove(table.above));
  else {
    for (const draft of columns)
      if (NAMING.includes(draft.role) || draft.role === 'higher_taxon') draft.role = 'left_out';
    if (columns[0]?.header === '' && !columns.some(({ role }) => PLACING.includes(role))) columns[0].role ??= 'sample';
    proposeWide(columns, unitAbove(table.above));
  }
  const facts = draftFacts(table, columns, terms);
  tellSamplesApart(columns, layout, facts.length > 0);
  return { table, mapping: finish(layout, columns, facts) };
}

/** Beside a plain "Count", the most varied column of unknown text is likely to hold the lab's own names. */
function guessNames(columns: readonly Draft[]): void {
  const numeric = columns.filter((draft) => draft.role === undefined && holdsNumbers(draft));
  if (numeric.length > 3 || !numeric.some((draft) => isAmountColumn(draft) || isNamedAsTotal(draft.header))) return;
  if (areTaxa(numeric)) return;
  const texts = columns.filter(
    (draft) =>
      ((draft.role ?? 'higher_taxon') === 'higher_taxon' || /common|vernacular/i.test(draft.header)) &&
      !isEmpty(draft) &&
      mostly(draft, isWords),
  );
  const [names = columns.find(({ role }) => role === 'taxon_code')] = texts.sort(
    (a, b) => distinctTexts(b).length - distinctTexts(a).length,
  );
  if (names) recast(names, 'taxon', words.guessedNames(), 'names');
}

/** Columns in one unit under different names, such as "Pro (cells/mL)" and "Syn (cells/mL)". */
function areTaxa(numeric: readonly Draft[]): boolean {
  const said = numeric.map((draft) => readValueHeader(fullHeader(draft))).filter(({ unit, name }) => unit && name);
  return said.some((one) => said.some((other) => other.unit === one.unit && other.name !== one.name));
}

function finish(layout: Mapping['layout'], columns: readonly Draft[], sampleRows: readonly Draft[]): Mapping {
  const values = withRole(columns, ['value', 'object']);
  const counts =
    layout === 'transposed' || sampleRows.length > 0 ? [] : values.filter(({ measure }) => measure === 'count');
  settleSplit([...columns, ...sampleRows], values, counts);
  if (layout !== 'transposed') doubtPercents(columns);
  for (const draft of withRole(columns, [undefined]).filter((open) => !isEmpty(open))) {
    const couldBeValues = holdsNumbers(draft) && !namesLabel(draft.header) && layout !== 'transposed';
    // It is ready to be read, should the user say so.
    if (couldBeValues) draftValues([draft], undefined);
    if (couldBeValues && layout === 'long')
      draft.others = values.filter(({ measure }) => measure === draft.measure).map(({ header }) => header);
    leaveOut(draft, words.unknown(), couldBeValues ? (layout === 'wide' ? 'taxon' : 'values') : undefined);
  }
  const taxonRows = layout === 'wide' ? [] : proposeTaxonRows(columns, layout);
  return { version: 1, layout, columns: columns.map(toEntry), sampleRows: sampleRows.map(toEntry), taxonRows };
}

/** What is said above the table counts only where no column says it. */
function draftFacts(table: Table, columns: readonly Draft[], terms: LabTerms): Draft[] {
  const said = new Set<Role | undefined>(columns.map(({ role }) => (role === 'year' ? 'date' : role)));
  const facts = factsAbove(table).filter(
    ({ header }) => !/export|creat|updat|modif|print|report|analy|count/i.test(header),
  );
  const reason = words.aboveTable();
  return draftRoles(facts, terms)
    .filter(({ role }) => ABOUT_SAMPLE.includes(role) && !said.has(role === 'position' ? 'latitude' : role))
    .map((fact) => ({ ...fact, reason: fact.reason ?? reason }));
}
