import { headerKey } from '../../../sheets/values/header.js';
import { cellText } from '../../../sheets/values/text.js';
import type { Mapping } from '../../mapping/mapping.js';
import { rowName } from '../../mapping/taxon-rows.js';
import type { SheetRecord } from '../../record.js';
import { isNamedAsTotal, isSummaryLabel } from '../asides.js';
import type { ReadRow } from '../plan.js';
import { quoted, type RowReader } from '../row-reader.js';
import { type Binding, withRole } from './binding.js';
import { columnSamples } from './column-samples.js';
import { sampleReader } from './sample.js';
import { taxonReader } from './taxon.js';
import { valueReader } from './value.js';

const NAMES_REMEMBERED = 10_000;

/** All three layouts are read alike: a value takes what its row says, and then what its column says. */
export function mappedReader(row: RowReader, mapping: Mapping, binding: Binding, sheetName: string): ReadRow {
  const { values, others, sampleRows } = binding;
  const readSample = sampleReader(row, others);
  const readTaxon = taxonReader(row, others);
  const whyLeftOut = leftOutRows(mapping);
  const placers = mapping.layout === 'transposed' ? columnSamples(row, values) : undefined;
  const readers = values.map((column) => valueReader(row, column, others));
  const [naming] = [...withRole(others, 'taxon'), ...withRole(others, 'genus'), ...withRole(others, 'species')];
  const [placing] = others.filter(({ entry }) => namesSample(entry.role));
  const [mission] = withRole(others, 'mission');
  const isUnplaced = !placing && !placers;
  let previous: SheetRecord | undefined;

  return (records) => {
    if (sampleRows.includes(row.row.number)) return row.skip();
    const label = row.row.cells.find((cell) => cell !== null);
    if (mapping.layout === 'wide' || row.row.cells[naming?.index ?? -1] !== label) {
      if (typeof label === 'string' && isSummaryLabel(label))
        return row.skip(`${quoted(label)} looks like a total, so the row was not read.`);
    }
    let described = readSample();
    if (isUnplaced) described.sample = mapping.layout === 'wide' ? `${sheetName} row ${row.row.number}` : sheetName;
    else if (described.sample !== '') previous = described;
    else if (mapping.layout === 'long' && previous && !row.hasFailed) {
      described = { ...previous, row: row.row.number };
      row.tally(placing, 'The row does not say which sample it is from, so it was read as part of the one above.');
    }
    readTaxon(described);
    const reason = described.taxon && whyLeftOut(rowName(described.taxon, described.stage, described.sex));
    if (reason) return row.skip(reason);
    if (values.every((column) => row.cell(column) === null) && !row.hasFailed) {
      const why = 'The row has no value, so it gives no record.';
      const isHeading = new Set(row.row.cells.filter((cell) => cell !== null)).size === 1;
      return isHeading ? row.skip(why) : row.tally(undefined, why);
    }
    if (!placers && described.sample === '' && !row.hasFailed) row.missing(placing, 'sample');
    if (mapping.layout !== 'wide' && described.taxon === '') row.missing(naming, 'taxon');
    for (const [at, read] of readers.entries()) {
      const record = read(described);
      if (!record || placers?.[at]?.(record) === false) continue;
      if (record.mission === '' && row.chosenMission === undefined) row.missing(mission, 'mission');
      records.push(record);
    }
  };
}

export function namesSample(role: string): boolean {
  return /^(?:sample|sample_part|station|event|tow|gear|date|year|month|day|time|depth|latitude)$/.test(role);
}

function leftOutRows({ taxonRows }: Mapping): (name: string) => string {
  const listed = new Map(taxonRows.map((entry) => [headerKey(entry.header), entry]));
  const known = new Map<string, string>();
  const judge = (name: string): string => {
    const entry = listed.get(headerKey(name));
    if (entry) return entry.role === 'left_out' ? `${quoted(name)} was left out. ${cellText(entry.reason)}`.trim() : '';
    return isNamedAsTotal(name) ? `${quoted(name)} looks like a total, so the row was not read.` : '';
  };
  return (name) => {
    const reason = known.get(name) ?? judge(name);
    if (known.size < NAMES_REMEMBERED) known.set(name, reason);
    return reason;
  };
}
