import { quoted } from '../../../base/wording.js';
import { type Mapping, type MappingEntry, type Role, roleWords } from '../../model/mapping.js';
import type { Issue } from '../../model/record.js';
import { namesIn } from '../table/fields.js';
import { type Plan, sheetError, sheetWarning } from '../table/plan.js';
import { type Column, columnName, plainText, type Table } from '../table/table.js';
import { type Binding, type Bound, bind, withRole } from './binding.js';
import { mappedReader, namesSample } from './rows.js';

const HEADERS_NAMED = 8;
const MOST: Partial<Record<Role, number>> = { depth: 2, latitude: 2, longitude: 2 };
const UNLIMITED: readonly Role[] = ['left_out', 'higher_taxon', 'sample', 'sample_part', 'comment'];

export function planFromMapping(mapping: Mapping, table: Table, sheetName: string): Plan {
  const binding = bind(mapping, table);
  const { values, others, unlisted } = binding;
  const describing = [...others, ...values.flatMap(({ sample }) => sample)];
  const having = (...roles: Role[]): Bound[] => roles.flatMap((role) => withRole(describing, role));
  const missions = having('mission').flatMap((column) =>
    column.pinned ? plainText(column.pinned.cell) : namesIn(table, column),
  );
  return {
    layout: mapping.layout,
    lastHeaderRow: (table.unitsRow ?? table.header).number,
    rowsUsedAbove: describing.flatMap(({ pinned }) => pinned?.row ?? []),
    values,
    numbers: [...values, ...having('volume_filtered', 'split_fraction', 'depth', 'latitude', 'longitude')],
    dates: having('date'),
    missions: [...new Set(missions)].filter(Boolean),
    unknownColumns: unlisted.map(columnName),
    issues: [...errorsIn(mapping, binding, table), ...warningsAbout(mapping, binding, sheetName)],
    begin: (row) => mappedReader(row, mapping, binding, sheetName),
  };
}

/** The doubts of a mapping that nobody has checked yet, each reason once. */
export function doubtsAbout({ columns, sampleRows, taxonRows }: Mapping): Issue[] {
  const doubted = [...columns, ...sampleRows, ...taxonRows.filter(({ role }) => role === 'value')].filter(
    ({ reason }) => reason,
  );
  const told = ({ role, reason }: MappingEntry): string => (role === 'left_out' ? `Left out. ${reason}` : `${reason}`);
  return [...new Set(doubted.map(told))].map((text) => {
    const entries = doubted.filter((entry) => told(entry) === text);
    return sheetWarning(`${listed(entries)}: ${text}`, null, (entries.length === 1 && entries[0]?.header) || null);
  });
}

function* errorsIn({ layout }: Mapping, { values, others, absent }: Binding, { header }: Table): Generator<Issue> {
  const needed = absent.filter(({ role }) => role !== 'left_out' && (role !== 'value' || values.length === 0));
  if (needed.length > 0) {
    yield sheetError(
      `The mapping needs ${listed(needed)}, missing from the sheet. Correct the header or the mapping.`,
      header.number,
    );
    return;
  }
  const hasNames =
    layout === 'wide' || others.some(({ entry }) => /^(?:(?:higher_)?taxon|genus|species)$/.test(entry.role));
  if (values.length === 0 || !hasNames) {
    const what = hasNames ? 'plankton counts or other values' : 'taxon names';
    yield sheetError(
      `No column of ${what} was found under row ${header.number}. Choose another sheet or header row, or say in the mapping which column it is.`,
    );
  }
  for (const group of [others, values[0]?.sample ?? []]) {
    for (const role of new Set(group.map(({ entry }) => entry.role))) {
      const rivals = withRole(group, role).map(({ entry }) => entry);
      if (UNLIMITED.includes(role) || rivals.length <= (MOST[role] ?? 1)) continue;
      yield sheetError(`${listed(rivals)} cannot share the role "${roleWords[role]}". Leave one out.`);
    }
  }
}

function* warningsAbout(
  { layout }: Mapping,
  { values, others, absent, unlisted }: Binding,
  sheetName: string,
): Generator<Issue> {
  if (values.length === 0) return;
  const gone = absent.filter(({ role }) => role === 'value');
  if (gone.length > 0) yield sheetWarning(`The sheet lacks ${listed(gone)}, which the mapping lists.`);
  if (unlisted.length > 0)
    yield sheetWarning(
      `Not in the mapping, so not read: ${listed(unlisted.map((column) => ({ header: columnName(column) })))}.`,
    );
  if (layout !== 'transposed' && !others.some(({ entry }) => namesSample(entry.role))) {
    const how =
      layout === 'wide'
        ? 'each row is one, named by its number'
        : `the whole sheet is one, called ${quoted(sheetName)}`;
    yield sheetWarning(
      `Nothing names the samples, so ${how}. Another sheet of this name would replace it in the mission.`,
    );
  }
  const parts = (['year', 'month', 'day'] as const).filter(
    (role) => withRole([...others, ...(values[0]?.sample ?? [])], role).length > 0,
  );
  if (parts.length > 0 && parts.length < 3)
    yield sheetWarning(`The ${parts.join(' and ')} alone cannot give a date, and only name the samples.`);
}

function listed(things: readonly Pick<Column, 'header'>[]): string {
  const headers = [...new Set(things.map(({ header }) => (header ? quoted(header) : 'a column with no header')))];
  const more = headers.length - HEADERS_NAMED;
  return headers.slice(0, HEADERS_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
