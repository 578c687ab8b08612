import { quote } from '../../../base/wording.js';
import { type Measure, measures, type SheetRecord } from '../../model/record.js';
import { isMissingMark } from '../table/fields.js';
import type { RowReader } from '../table/row-reader.js';
import { fullHeader, isNumber } from '../table/table.js';
import { words as rowWords } from '../table/words.js';
import { isSurroundings } from '../vocabulary/headers.js';
import { readValueHeader } from '../vocabulary/value-header.js';
import { type Binding, type Bound, withRole } from './binding.js';
import { words } from './words.js';

const KINDS_REMEMBERED = 1000;
const ROUNDING = 0.005;

interface Kind {
  measure: Measure | undefined;
  unit: string | null;
  isStrange?: boolean;
}

/** Makes the record of one cell, if it holds a value, from what its row and column say. */
type ReadValue = (described: SheetRecord) => SheetRecord | undefined;

export function valueReader(row: RowReader, column: Bound, { values, others }: Binding, isMatrix: boolean): ReadValue {
  const { entry } = column;
  const said = readValueHeader(fullHeader(column));
  const own = { measure: entry.measure ?? said.measure ?? 'count', unit: entry.unit ?? null };
  // Beside "Count" and "Value", a column of units is about the second.
  const kindOfRow =
    said.unit || (said.measure === 'count' && values.length > 1) ? () => own : kindReader(row, others, own);
  const memberCalled = (header: string): Bound | undefined => {
    const called = values.filter(({ entry: other }) => other !== entry && other.header === header);
    return called.find(({ entry: other }) => other.measure === entry.measure && other.unit === entry.unit) ?? called[0];
  };
  const named = entry.remainder ? (entry.others ?? []).flatMap((header) => memberCalled(header) ?? []) : [];
  // The cell of a member that is itself kept as a remainder holds its own members too.
  const members = named.filter(
    ({ entry: { header } }) => !named.some(({ entry: other }) => other.remainder && other.others?.includes(header)),
  );
  const [split] = [...withRole(others, 'split_fraction'), ...withRole(others, 'subsample_volume')];
  const isCountDoubted = entry.unsure?.includes('measure') && entry.evidence?.cells === 'decimal';
  return (described) => {
    const isBlank = row.cell(column) === null;
    if (isBlank && !isMatrix) return undefined;
    const { measure, unit } = kindOfRow();
    if (measure === undefined) {
      row.unread += Number(isNumber(row.cell(column)));
      return undefined;
    }
    let value = isBlank && row.areBlanksZero ? 0 : row.amount(column, measure === 'percent');
    if (value !== null && value < 0) {
      if (isMissingMark(value)) row.tally(column, rowWords.missingMark({ value }));
      else row.fail(column, words.negative({ value }));
      row.unread++;
      value = null;
    }
    if (value && measure === 'count' && !Number.isInteger(value) && !isCountDoubted)
      row.tally(column, rowWords.notWhole());
    if (value && measure === 'percent' && value > 100.5) row.tally(column, words.overHundred());
    if (value && value >= 9999 && /^9+(?:\.9+)?$/.test(String(value))) row.tally(column, words.nines({ value }));
    if (value !== null && members.length > 0) value = remainderOf(row, column, value, members);
    if (value === null && !isMatrix) return undefined;
    const record = { ...described, measure, unit, value };
    if (value === null) record.not_counted = true;
    record.taxon ||= entry.taxon ?? column.header;
    record.stage = entry.stage ?? record.stage;
    record.sex = entry.sex ?? record.sex;
    // What is given for each volume of water has been raised already.
    if (measure === 'concentration' || measure === 'percent' || unit?.includes('/')) record.split_fraction = null;
    else if (split && value && record.split_fraction === null) row.tally(split, words.noSplit());
    return record;
  };
}

function remainderOf(row: RowReader, column: Bound, whole: number, members: readonly Bound[]): number {
  const rest = members.reduce((left, member) => left - Math.max(0, row.number(member) ?? 0), whole);
  if (rest < -whole * ROUNDING) row.tally(column, words.belowMembers());
  // What binary fractions leave of a subtraction is no animal.
  return rest > whole * 1e-9 ? Number(rest.toPrecision(12)) : 0;
}

/** For sheets that say on each row what its value is. */
function kindReader(row: RowReader, columns: readonly Bound[], own: Kind): () => Kind {
  const [[measureColumn], [unitColumn]] = [withRole(columns, 'measure'), withRole(columns, 'unit')];
  if (!measureColumn && !unitColumn) return () => own;
  const known = new Map<string, Kind>();
  return () => {
    const [what, unit] = [row.text(measureColumn), row.text(unitColumn)];
    const key = `${what}\n${unit}`;
    const kind = known.get(key) ?? kindOf(what, unit, own);
    if (known.size < KINDS_REMEMBERED) known.set(key, kind);
    if (!kind.measure) row.tally(measureColumn, words.notAnAmount({ what: quote(what ?? '') }));
    else if (kind.isStrange)
      row.tally(unitColumn, words.strangeUnit({ unit: quote(kind.unit ?? ''), measure: kind.measure }));
    return kind;
  };
}

function kindOf(what: string | null, unit: string | null, own: Kind): Kind {
  const exact = measures.find((measure) => measure === what);
  if (exact) return { measure: exact, unit };
  const said = readValueHeader(fullHeader({ header: what ?? '', unit: unit ?? undefined }));
  if (what !== null && isSurroundings(what)) return { measure: undefined, unit };
  const isStrange = said.strange !== undefined || (unit !== null && !said.unit && !readValueHeader(unit).isAmount);
  const named = said.measure ?? (what === null ? own.measure : undefined);
  // A unit that is not understood is never taken for a plain count.
  const measure = isStrange && named === 'count' ? 'concentration' : named;
  if (isStrange) return { measure, unit: unit ?? said.strange ?? null, isStrange };
  return { measure, unit: said.unit ?? (measure === 'count' && said.measure ? null : (unit ?? own.unit)) };
}
