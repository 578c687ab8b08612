import { quoted } from '../../../base/wording.js';
import { headerKey } from '../../../sheets/values/header.js';
import type { Mapping } from '../../model/mapping.js';
import type { SheetRecord } from '../../model/record.js';
import { rowName } from '../proposal/taxon-rows.js';
import { isNamedAsTotal, looksLikeTotal, summaryLabelOf } from '../table/asides.js';
import type { ReadRow } from '../table/plan.js';
import type { RowReader } from '../table/row-reader.js';
import { type Binding, type Bound, withRole } from './binding.js';
import { columnSamples, sampleReader } from './sample.js';
import { taxonReader } from './taxon.js';
import { valueReader } from './value.js';

const NAMES_REMEMBERED = 10_000;

/** All three layouts are read alike: a value takes what its row says, and then what its column says. */
export function mappedReader(row: RowReader, mapping: Mapping, binding: Binding, sheetName: string): ReadRow {
  const { values, others, sampleRows } = binding;
  const [naming] = (['taxon', 'genus', 'species', 'higher_taxon'] as const).flatMap((role) => withRole(others, role));
  const [mission] = withRole(others, 'mission');
  const readSample = rowSamples(row, mapping, others, sheetName);
  const readTaxon = taxonReader(row, others);
  const whyLeftOut = leftOutRows(mapping);
  const placers = mapping.layout === 'transposed' ? columnSamples(row, values) : undefined;
  const readers = values.map((column) => valueReader(row, column, others, mapping.layout !== 'long'));
  const setApart = mapping.layout === 'wide' ? twinRows(row, others) : undefined;

  return (records) => {
    if (sampleRows.includes(row.row.number)) return row.skip();
    const summary = summaryLabelOf(row.row);
    if (summary && summary !== row.cell(naming)) return row.skip(looksLikeTotal(summary));
    if (values.every((column) => row.cell(column) === null) && !row.hasFailed) return passOver(row);
    const described = readSample();
    readTaxon(described);
    const reason = whyLeftOut(rowName(described.taxon, described.stage, described.sex));
    if (reason) return row.skip(reason);
    setApart?.(described);
    for (const [at, read] of readers.entries()) {
      const record = read(described);
      if (!record || placers?.[at]?.(record) === false) continue;
      if (mapping.layout !== 'wide' && described.taxon === '') row.missing(naming, 'taxon');
      if (record.mission === '' && row.chosenMission === undefined) row.missing(mission, 'mission');
      records.push(record);
    }
  };
}

function rowSamples(
  row: RowReader,
  { layout }: Mapping,
  columns: readonly Bound[],
  sheetName: string,
): () => SheetRecord {
  const read = sampleReader(row, columns);
  const placing = columns.find(({ entry }) => namesSample(entry.role));
  let previous: SheetRecord | undefined;
  return () => {
    const record = read();
    if (record.sample !== '') previous = record;
    if (record.sample !== '' || layout === 'transposed' || row.hasFailed) return record;
    if (!placing) return { ...record, sample: layout === 'wide' ? `${sheetName} row ${record.row}` : sheetName };
    if (layout === 'long' && previous) {
      row.tally(placing, 'The row does not say which sample it is from, so it was read as part of the one above.');
      return { ...previous, row: record.row, split_fraction: record.split_fraction ?? previous.split_fraction };
    }
    row.missing(placing, 'sample');
    return record;
  };
}

/** Two tows at one station on one day are two samples. The first keeps the plain name. */
function twinRows(row: RowReader, columns: readonly Bound[]): (record: SheetRecord) => void {
  const ids = withRole(columns, 'sample');
  const kinds = [...withRole(columns, 'measure'), ...withRole(columns, 'unit')];
  const seen = new Map<string, number>();
  return (record) => {
    if (ids.some((id) => row.cell(id) !== null)) return;
    const { mission, sample, stage, sex, size_fraction } = record;
    const key = [mission, sample, stage, sex, size_fraction, ...kinds.map((kind) => row.text(kind))].join('\n');
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    if (count === 1) return;
    record.sample = `${sample} (${count})`;
    row.tally(
      undefined,
      'An earlier row has the same place and date, so this one is another sample, with a number after its name.',
    );
  };
}

/** A heading or a note is alone on its row, and is not counted as data. */
function passOver(row: RowReader): void {
  const why = 'The row has no value, so it gives no record.';
  if (new Set(row.row.cells.filter((cell) => cell !== null)).size === 1) row.skip(why);
  else row.tally(undefined, why);
}

export function namesSample(role: string): boolean {
  return /^(?:sample|sample_part|station|event|tow|gear|date|year|month|day|time|depth|latitude)$/.test(role);
}

function leftOutRows({ taxonRows }: Mapping): (name: string) => string {
  const listed = new Map(taxonRows.map((entry) => [headerKey(entry.header), entry]));
  const known = new Map<string, string>();
  const judge = (name: string): string => {
    const entry = listed.get(headerKey(name));
    if (entry)
      return entry.role === 'left_out'
        ? `${name ? quoted(name) : 'The row with no name'} was left out. ${entry.reason ?? ''}`.trim()
        : '';
    return isNamedAsTotal(name) ? looksLikeTotal(name) : '';
  };
  return (name) => {
    const reason = known.get(name) ?? judge(name);
    if (known.size < NAMES_REMEMBERED) known.set(name, reason);
    return reason;
  };
}
