import { joined, type Message } from '../../../base/message.js';
import { quote } from '../../../base/wording.js';
import { headerKey } from '../../../sheets/values/header.js';
import { type Mapping, type Role, reasonOf } from '../../model/mapping.js';
import type { SheetRecord } from '../../model/record.js';
import { isNamedAsTotal, looksLikeTotal, summaryLabelOf } from '../table/asides.js';
import { readAphiaId, readCode } from '../table/fields.js';
import type { ReadRow } from '../table/plan.js';
import type { RowReader } from '../table/row-reader.js';
import { isNumber, roughNumber } from '../table/table.js';
import { words as rowWords } from '../table/words.js';
import { isVague, joinName, rowName } from '../vocabulary/taxa.js';
import { type Binding, type Bound, withRole } from './binding.js';
import { EmptyColumns } from './empty-columns.js';
import { columnSamples, sampleReader } from './sample.js';
import { valueReader } from './value.js';
import { words } from './words.js';

const RANKS_UPWARD = [/famil/i, /ord/i, /[ck]lass/i, /phyl|divis/i, /kingdom/i];
const ONLY_SUMMARY = /^(?:(?:sub|grand)? ?totale?s?|sum|mean|average|moyenne|all stations)$/i;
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
  const readers = values.map((column) => valueReader(row, column, binding, mapping.layout !== 'long'));
  const setApart = mapping.layout === 'wide' ? twinRows(row, others) : undefined;
  const isOfObjects = values.length === 0 && withRole(others, 'object').length > 0;
  const empty = new EmptyColumns(row, placers ? values : []);
  const sums = values.map(() => 0);
  const counted = new Map<string, SheetRecord>();

  const readRow: ReadRow = (records) => {
    if (sampleRows.includes(row.row.number)) return row.skip();
    const summary = isOfObjects ? undefined : summaryLabelOf(row.row);
    if (summary && summary !== row.cell(naming)) return row.skip(looksLikeTotal(summary));
    const isBare = !isOfObjects && values.every((column) => row.cell(column) === null) && !row.hasFailed;
    if (isBare && !isUncountedSample()) return passOver(row);
    if (!placers && isSumOfRest(row, values, sums)) return row.skip(words.namelessTotal());
    const described = readSample();
    if (described.station && ONLY_SUMMARY.test(described.station)) return row.skip(looksLikeTotal(described.station));
    readTaxon(described);
    const reason = whyLeftOut(rowName(described.taxon, described.stage, described.sex));
    if (reason) return row.skip(reason);
    setApart?.(described);
    if (isOfObjects) return countObject(described);
    for (const [at, read] of readers.entries()) {
      const record = read(described);
      if (!record) continue;
      sums[at] = (sums[at] ?? 0) + (record.value ?? 0);
      if (placers?.[at]?.(record) === false) row.unread += Number(!record.not_counted);
      else if (!empty.holds(values[at], checked(record, described))) records.push(record);
    }
    empty.endRow(records);
  };

  /** A wide row that says `NA` in every cell is a tow that was taken, though nothing in it was counted. */
  const isUncountedSample = (): boolean =>
    mapping.layout === 'wide' &&
    values.every(({ index }) => /^n\/?a$/i.test(String(row.row.cells[index]).trim())) &&
    others.some((column) => namesSample(column.entry.role) && row.cell(column) !== null);

  const checked = (record: SheetRecord, { taxon }: SheetRecord): SheetRecord => {
    if (mapping.layout !== 'wide' && taxon === '') row.missing(naming, rowWords.taxon());
    if (record.mission === '' && row.chosenMission === undefined) row.missing(mission, rowWords.mission());
    return record;
  };

  const countObject = (object: SheetRecord): void => {
    const { mission, sample, taxon, modifier, stage, sex, size_fraction, split_fraction } = checked(object, object);
    if (row.hasFailed) return;
    const key = [mission, sample, taxon, modifier, stage, sex, size_fraction, split_fraction].join('\n');
    const record = counted.get(key) ?? object;
    record.value = (record.value ?? 0) + 1;
    counted.set(key, record);
  };

  const end = (): SheetRecord[] => {
    empty.report();
    return [...counted.values()];
  };
  return Object.assign(readRow, { end });
}

/** Adds what was found to a record. Its `taxon` stays empty if these columns name none. */
function taxonReader(row: RowReader, columns: readonly Bound[]): (record: SheetRecord) => void {
  const first = (role: Role): Bound | undefined => withRole(columns, role)[0];
  const [taxon, genus, species, modifier] = (['taxon', 'genus', 'species', 'modifier'] as const).map(first);
  const [stage, sex, size, aphia, code] = (['stage', 'sex', 'size_fraction', 'aphia_id', 'taxon_code'] as const).map(
    first,
  );
  const rank = ({ header }: Bound): number => RANKS_UPWARD.findIndex((name) => name.test(header)) + 1 || 2.5;
  const higher = withRole(columns, 'higher_taxon')
    .reverse()
    .sort((a, b) => rank(a) - rank(b));
  const comments = withRole(columns, 'comment');

  const lowestGroup = (): string => {
    const column = higher.find((group) => row.cell(group) !== null);
    if (column) row.tally(column, words.groupAsTaxon());
    return row.text(column) ?? '';
  };

  const vague = new Map<string, boolean>();
  let group: string | null = null;
  /** "Larvae" under "Bivalvia" are not the "Larvae" under "Polychaeta". A group may be named only on its first row. */
  const inGroup = (name: string): string => {
    group = row.text(higher.find((column) => row.cell(column) !== null)) ?? group;
    const needsGroup = vague.get(name) ?? isVague(name);
    if (vague.size < NAMES_REMEMBERED) vague.set(name, needsGroup);
    return needsGroup && group && group !== name ? `${group} ${name}` : name;
  };

  return (record) => {
    const name = row.text(taxon) ?? joinName(row.text(genus), row.text(species));
    record.taxon = name === null ? lowestGroup() : higher.length > 0 ? inGroup(name) : name;
    record.modifier = row.text(modifier);
    record.stage = readCode(row, stage);
    record.sex = readCode(row, sex);
    record.size_fraction = row.identifier(size);
    record.aphia_id = readAphiaId(row, aphia);
    record.taxon_code = row.identifier(code);
    record.comment = comments.flatMap((column) => row.text(column) ?? []).join('; ') || null;
  };
}

/** A last row of totals often has no label at all. */
function isSumOfRest({ row: { cells } }: RowReader, values: readonly Bound[], sums: readonly number[]): boolean {
  const amountAt = (at: number): number => roughNumber(cells[values[at]?.index ?? -1]) ?? 0;
  if (sums.length < 2 || !sums.every((sum, at) => Math.abs(amountAt(at) - sum) <= sum * 1e-4)) return false;
  const isUnnamed = cells.every((cell) => cell === null || isNumber(cell)) && cells[0] === null;
  return isUnnamed && sums.some(Boolean);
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
      row.tally(placing, words.sampleAbove());
      return { ...previous, row: record.row, split_fraction: record.split_fraction ?? previous.split_fraction };
    }
    row.missing(placing, rowWords.sample());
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
    row.tally(undefined, words.twinRow());
  };
}

/** A heading or a note is alone on its row, and is not counted as data. */
function passOver(row: RowReader): void {
  const why = rowWords.noValue();
  if (new Set(row.row.cells.filter((cell) => cell !== null)).size === 1) row.skip(why);
  else row.tally(undefined, why);
}

export function namesSample(role: string): boolean {
  return /^(?:sample|sample_part|station|event|tow|gear|date|year|month|day|time|depth|latitude|position)$/.test(role);
}

function leftOutRows({ taxonRows }: Mapping): (name: string) => Message | null {
  const listed = new Map(taxonRows.map((entry) => [headerKey(entry.header), entry]));
  const known = new Map<string, Message | null>();
  const judge = (name: string): Message | null => {
    const entry = listed.get(headerKey(name));
    if (!entry) return isNamedAsTotal(name) ? looksLikeTotal(name) : null;
    if (entry.role !== 'left_out') return null;
    return joined(
      [name ? words.rowLeftOut({ name: quote(name) }) : words.namelessLeftOut(), reasonOf(entry) ?? []].flat(),
    );
  };
  return (name) => {
    const reason = known.has(name) ? (known.get(name) ?? null) : judge(name);
    if (known.size < NAMES_REMEMBERED) known.set(name, reason);
    return reason;
  };
}
