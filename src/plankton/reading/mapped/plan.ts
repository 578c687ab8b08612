import { english, type Message } from '../../../base/message.js';
import { quote } from '../../../base/wording.js';
import { type Mapping, type MappingEntry, type Role, reasonOf, roleWords } from '../../model/mapping.js';
import type { Issue } from '../../model/record.js';
import { namesIn } from '../table/fields.js';
import { listed, type Plan, sheetError, sheetWarning } from '../table/plan.js';
import { columnName, plainText, type Table } from '../table/table.js';
import { type Binding, type Bound, bind, withRole } from './binding.js';
import { mappedReader, namesSample } from './rows.js';
import { words } from './words.js';

const MOST: Partial<Record<Role, number>> = { depth: 2, latitude: 2, longitude: 2 };
const UNLIMITED: readonly Role[] = ['left_out', 'higher_taxon', 'sample', 'sample_part', 'comment'];

export function planFromMapping(mapping: Mapping, table: Table, sheetName: string, skipped: readonly number[]): Plan {
  const binding = bind(mapping, table, skipped);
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
    numbers: [
      ...values,
      ...having(
        'volume_filtered',
        'split_fraction',
        'subsample_volume',
        'sample_volume',
        'depth',
        'latitude',
        'longitude',
      ),
    ],
    dates: having('date'),
    missions: [...new Set(missions)].filter(Boolean),
    uses: new Map([...values, ...others].flatMap(({ index, entry, pinned }) => (pinned ? [] : [[index, entry]]))),
    unknownColumns: unlisted.map(columnName),
    issues: [...errorsIn(mapping, binding, table), ...warningsAbout(mapping, binding, sheetName)],
    begin: (row) => mappedReader(row, mapping, binding, sheetName),
  };
}

/** The guesses that nobody has confirmed, each reason once. A new proposal also says all that it leaves out or infers. */
export function doubtsAbout({ columns, sampleRows, taxonRows }: Mapping, isNew: boolean): Issue[] {
  const alike = new Map<string, { reason: Message; entries: MappingEntry[] }>();
  // A row that is left out is reported where it stands.
  for (const entry of [...columns, ...sampleRows, ...taxonRows.filter(({ role }) => role === 'value')]) {
    if (!entry.unsure && !(isNew && entry.reason)) continue;
    const why = reasonOf(entry) ?? words.unconfirmed();
    const reason = entry.role === 'left_out' ? words.leftOut({ reason: why }) : why;
    const group = alike.get(english(reason)) ?? { reason, entries: [] };
    group.entries.push(entry);
    alike.set(english(reason), group);
  }
  return [...alike.values()].map(({ reason, entries }) =>
    sheetWarning(
      words.about({ headers: headersOf(entries), reason }),
      null,
      (entries.length === 1 && entries[0]?.header) || null,
    ),
  );
}

function* errorsIn({ layout }: Mapping, { values, others, absent }: Binding, { header }: Table): Generator<Issue> {
  const needed = absent.filter(({ role }) => role !== 'left_out' && (role !== 'value' || values.length === 0));
  if (needed.length > 0) {
    yield sheetError(words.needs({ headers: headersOf(needed) }), header.number);
    return;
  }
  const hasNames =
    layout === 'wide' || others.some(({ entry }) => /^(?:(?:higher_)?taxon|genus|species)$/.test(entry.role));
  const [naming] = withRole(others, 'taxon');
  const again = others.find(
    ({ header, index }) =>
      naming &&
      header !== '' &&
      header === naming.header &&
      values.some((value) => naming.index < value.index && value.index < index),
  );
  if (again && values.some(({ index }) => index > again.index))
    yield sheetError(words.sideBySide({ header: quote(again.header) }), header.number);
  if (!hasNames) yield sheetError(words.noNames({ row: header.number }));
  else if (values.length === 0 && withRole(others, 'object').length === 0)
    yield sheetError(words.noValues({ row: header.number }));
  for (const group of [others, values[0]?.sample ?? []]) {
    for (const role of new Set(group.map(({ entry }) => entry.role))) {
      const rivals = withRole(group, role).map(({ entry }) => entry);
      if (UNLIMITED.includes(role) || rivals.length <= (MOST[role] ?? 1)) continue;
      yield sheetError(words.shared({ headers: headersOf(rivals), role: roleWords[role]() }));
    }
  }
}

function* warningsAbout(
  { layout }: Mapping,
  { values, others, absent, unlisted }: Binding,
  sheetName: string,
): Generator<Issue> {
  if (values.length === 0 && withRole(others, 'object').length === 0) return;
  const gone = absent.filter(({ role }) => role === 'value');
  if (gone.length > 0) yield sheetWarning(words.lacks({ headers: headersOf(gone) }));
  if (unlisted.length > 0) yield sheetWarning(words.unlisted({ headers: listed(unlisted.map(columnName)) }));
  if (layout !== 'transposed' && !others.some(({ entry }) => namesSample(entry.role))) {
    yield sheetWarning(layout === 'wide' ? words.rowsAreSamples() : words.sheetIsSample({ name: quote(sheetName) }));
  }
  const describing = [...others, ...(values[0]?.sample ?? [])];
  const [drawn] = withRole(describing, 'subsample_volume');
  if (drawn && withRole(describing, 'sample_volume').length === 0)
    yield sheetWarning(words.noSampleVolume({ header: quote(drawn.entry.header) }));
  const parts = (['year', 'month', 'day'] as const).flatMap((role) => withRole(describing, role)[0]?.entry ?? []);
  if (parts.length > 0 && parts.length < 3) yield sheetWarning(words.partOfDate({ headers: headersOf(parts) }));
}

const headersOf = (entries: readonly MappingEntry[]): Message => listed(entries.map(({ header }) => header));
