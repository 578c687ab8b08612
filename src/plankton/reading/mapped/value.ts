import { quoted } from '../../../base/wording.js';
import { type Measure, measures, type SheetRecord } from '../../model/record.js';
import { isMissingMark } from '../table/fields.js';
import type { RowReader } from '../table/row-reader.js';
import { fullHeader } from '../table/table.js';
import { isSurroundings } from '../vocabulary/headers.js';
import { readValueHeader } from '../vocabulary/value-header.js';
import { type Bound, withRole } from './binding.js';

const KINDS_REMEMBERED = 1000;

interface Kind {
  measure: Measure | undefined;
  unit: string | null;
}

/** Makes the record of one cell, if it holds a value, from what its row and column say. */
type ReadValue = (described: SheetRecord) => SheetRecord | undefined;

export function valueReader(row: RowReader, column: Bound, others: readonly Bound[], isMatrix: boolean): ReadValue {
  const { entry } = column;
  const said = readValueHeader(fullHeader(column));
  const own = { measure: entry.measure ?? said.measure ?? 'count', unit: entry.unit ?? null };
  // Beside "Count" and "Value", a column of units is about the second.
  const kindOfRow = said.unit || said.measure === 'count' ? () => own : kindReader(row, others, own);
  return (described) => {
    const isBlank = row.cell(column) === null;
    if (isBlank && !isMatrix) return undefined;
    const { measure, unit } = kindOfRow();
    if (measure === undefined) return undefined;
    let value = isBlank && row.blanks === 'zero' ? 0 : row.amount(column);
    if (value !== null && value < 0) {
      if (isMissingMark(value)) row.tally(column, `${value} was read as no value.`);
      else row.fail(column, `${value} is negative, which an amount of plankton cannot be.`);
      value = null;
    }
    if (value === null && !isMatrix) return undefined;
    const record = { ...described, measure, unit, value };
    if (value === null) record.not_counted = true;
    record.taxon ||= entry.taxon ?? column.header;
    record.stage = entry.stage ?? record.stage;
    record.sex = entry.sex ?? record.sex;
    // What is given for each volume of water has been raised already.
    if (measure === 'concentration' || measure === 'percent' || unit?.includes('/')) record.split_fraction = null;
    return record;
  };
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
    if (!kind.measure)
      row.tally(
        measureColumn,
        `${quoted(what ?? '')} is not an amount of plankton that Ringnet knows, so it was not read.`,
      );
    return kind;
  };
}

function kindOf(what: string | null, unit: string | null, own: Kind): Kind {
  const exact = measures.find((measure) => measure === what);
  if (exact) return { measure: exact, unit };
  const said = readValueHeader(fullHeader({ header: what ?? '', unit: unit ?? undefined }));
  const measure = what === null ? (said.measure ?? own.measure) : isSurroundings(what) ? undefined : said.measure;
  return { measure, unit: said.unit ?? (measure === 'count' && said.measure ? null : (unit ?? own.unit)) };
}
