import type { Message } from '../../../base/message.js';
import { quote } from '../../../base/wording.js';
import { sexWords, sizeFractionWords } from '../../model/codes.js';
import { type Measure, type SheetRecord, WHOLE_SAMPLE_CODE } from '../../model/record.js';
import { isOnlyTotal, looksLikeTotal } from '../table/asides.js';
import { namesIn, readAphiaId, readCode, readDepth, readSplitFraction, readTow } from '../table/fields.js';
import { blankRecord, type ReadRow } from '../table/plan.js';
import type { RowReader } from '../table/row-reader.js';
import type { Column } from '../table/table.js';
import { words as rowWords } from '../table/words.js';
import type { FindColumn, Template } from './template.js';
import { words } from './words.js';

const WHERE = ['DATE', 'STN|STATION', 'TOW#', 'GEAR', 'EVENT', 'SAMPLEID'];
const SHARE = ['ANALYSIS', 'SPLIT', 'ALIQUOT', 'SPLIT_FRACTION'];
const WHAT = ['TAXA', 'NCODE', 'STAGE', 'SEX', 'DATA_VALUE', 'PROC_CODE', 'WHAT_WAS_IT'];
const MEASURES: readonly Measure[] = ['count', 'wet_weight', 'dry_weight', 'volume', 'percent'];
const NOT_WEIGHED = ['too much phytoplankton', 'too much sediment', 'no formalin', 'too much jelly'];
/** The share that these PROC_CODEs stand for, whatever the sheet's SPLIT_FRACTION says. */
const FIXED_FRACTIONS = new Map([
  ['21', 1],
  ['22', 1],
  ['23', 1],
  ['50', 0.5],
]);
/** Leaves room for a fraction that was saved as it is shown, rounded. */
const FRACTION_TOLERANCE = 0.005;

// biome-ignore format: a table
const ROLES = {
  STN: 'station', 'TOW#': 'tow', SAMPLEID: 'sample', START_DEPTH: 'depth', END_DEPTH: 'depth', TAXA: 'taxon',
  NCODE: 'taxon_code', DATA_VALUE: 'value', PROC_CODE: 'size_fraction', WHAT_WAS_IT: 'measure', DATA_QC_CODE: 'qc_code',
  MISSION_ID: 'mission', EVENT_ID: 'event', STATION_NAME: 'station', SAMPLE_ID: 'sample', TAXONOMIC_NAME: 'taxon',
  CELLS_LITRE: 'value', LIFE_HISTORY_SEQ: 'stage', COMMENTS: 'comment',
};

export const zooplankton = netTemplate('azmp-zooplankton', words.zooplankton(), ['DEPTH']);
export const bioness = netTemplate('azmp-bioness', words.bioness(), ['START_DEPTH', 'END_DEPTH']);

function netTemplate(layout: 'azmp-zooplankton' | 'azmp-bioness', title: Message, depths: string[]): Template {
  return {
    title,
    roles: ROLES,
    required: [...WHERE, ...depths, ...SHARE, ...WHAT],
    optional: ['MISSION', 'APHIA_ID', 'DATA_QC_CODE', 'COMMENT|COMMENTS'],
    likeness: 0.66,
    mark: 'WHAT_WAS_IT',
    plan: (table, column) => {
      const all = (...names: string[]): Column[] => names.flatMap((name) => column(name) ?? []);
      return {
        layout,
        values: all('DATA_VALUE'),
        numbers: all('DATA_VALUE', 'ALIQUOT', 'SPLIT_FRACTION', ...depths),
        dates: all('DATE'),
        missions: namesIn(table, column('MISSION')),
        begin: (row) => netReader(row, column, all(...depths)),
      };
    },
  };
}

function netReader(row: RowReader, column: FindColumn, depths: readonly Column[]): ReadRow {
  return (records) => {
    const record = blankRecord(row.row.number);
    record.mission = row.mission(column('MISSION'));
    record.sample_kind = 'net';
    row.dateInto(record, column('DATE'));
    record.station = row.code(column('STN'));
    record.tow = readTow(row, column('TOW#'));
    record.gear = row.identifier(column('GEAR'));
    record.event = row.identifier(column('EVENT'));
    record.sample = row.code(column('SAMPLEID')) ?? row.missing(column('SAMPLEID'), rowWords.sampleId()) ?? '';
    record.depth = readDepth(row, depths);
    record.analysis = row.identifier(column('ANALYSIS'));
    record.taxon = row.text(column('TAXA')) ?? row.missing(column('TAXA'), rowWords.taxon()) ?? '';
    record.taxon_code = readCode(row, column('NCODE'));
    if (isOnlyTotal(record.taxon) && record.taxon_code !== WHOLE_SAMPLE_CODE)
      return row.skip(looksLikeTotal(record.taxon));
    record.aphia_id = readAphiaId(row, column('APHIA_ID'));
    record.stage = readCode(row, column('STAGE'));
    record.sex = readCode(row, column('SEX'));
    record.qc_code = row.identifier(column('DATA_QC_CODE'));
    record.comment = row.text(column('COMMENT'));
    if (record.sex !== null && !sexWords.has(record.sex)) {
      row.warn(column('SEX'), words.notASex({ text: quote(record.sex) }));
    }
    readShare(row, column, record);
    if (readValue(row, column, record)) records.push(record);
  };
}

function readShare(row: RowReader, column: FindColumn, record: SheetRecord): void {
  const code = readCode(row, column('PROC_CODE')) ?? row.missing(column('PROC_CODE'), 'PROC_CODE');
  if (code !== null && !sizeFractionWords.has(code)) {
    row.fail(
      column('PROC_CODE'),
      words.notAProcCode({ text: quote(code), codes: [...sizeFractionWords.keys()].join(', ') }),
    );
  }
  record.size_fraction = code;
  record.split = row.number(column('SPLIT'));
  record.aliquot = row.number(column('ALIQUOT'));
  const written = readSplitFraction(row, column('SPLIT_FRACTION'));
  const worked = record.split === null || record.aliquot === null ? null : record.aliquot / 2 ** record.split;
  const fixed = FIXED_FRACTIONS.get(code ?? '');
  const fraction = fixed ?? written ?? (worked !== null && worked > 0 && worked <= 1 ? worked : null);
  record.split_fraction = fraction ?? row.missing(column('SPLIT_FRACTION'), rowWords.splitFraction());
  if (written === null) return;
  if (worked !== null && Math.abs(written - worked) > written * FRACTION_TOLERANCE) {
    row.warn(column('SPLIT_FRACTION'), words.fractionDiffers({ written, worked, used: fraction ?? written }));
  } else if (written !== fraction) {
    row.tally(column('SPLIT_FRACTION'), words.fixedFraction({ code: code ?? '', used: fraction ?? written }));
  }
}

function readValue(row: RowReader, column: FindColumn, record: SheetRecord): boolean {
  const what = row.identifier(column('WHAT_WAS_IT')) ?? row.missing(column('WHAT_WAS_IT'), 'WHAT_WAS_IT');
  const measure = MEASURES[Number(what) - 1];
  if (measure) record.measure = measure;
  else row.fail(column('WHAT_WAS_IT'), words.notWhatWasIt({ text: quote(what ?? '') }));
  const value = row.amount(column('DATA_VALUE'), measure === 'percent');
  if (measure === 'count' && !Number.isInteger(value ?? 0)) row.tally(column('DATA_VALUE'), rowWords.notWhole());
  if (value === null) row.warn(column('DATA_VALUE'), rowWords.noValue());
  else if (value >= 0) record.value = value;
  else {
    const reason = measure === 'wet_weight' || measure === 'dry_weight' ? NOT_WEIGHED[-value - 1] : undefined;
    if (reason) record.comment = record.comment ? `${reason}; ${record.comment}` : reason;
    else row.fail(column('DATA_VALUE'), words.negative({ value }));
  }
  return value !== null;
}

export const phytoplankton: Template = {
  title: words.phytoplankton(),
  roles: ROLES,
  required: [
    'EVENT_ID',
    'STATION_NAME',
    'DATE',
    'SAMPLE_ID|ID',
    'APHIA_ID',
    'TAXONOMIC_NAME',
    'MODIFIER',
    'CELLS_LITRE|CELLS_LITER',
  ],
  optional: ['MISSION_ID|MISSION', 'LIFE_HISTORY_SEQ', 'CERTAINTY', 'COMMENTS|COMMENT'],
  likeness: 0.75,
  plan: (table, column) => {
    const values = [column('CELLS_LITRE') ?? []].flat();
    return {
      layout: 'azmp-phytoplankton',
      values,
      numbers: values,
      dates: [column('DATE') ?? []].flat(),
      missions: namesIn(table, column('MISSION_ID')),
      begin: (row) => bottleReader(row, column),
    };
  },
};

function bottleReader(row: RowReader, column: FindColumn): ReadRow {
  return (records) => {
    const record = blankRecord(row.row.number);
    record.mission = row.mission(column('MISSION_ID'));
    record.event = row.identifier(column('EVENT_ID'));
    record.station = row.code(column('STATION_NAME'));
    record.sample_kind = 'bottle';
    row.dateInto(record, column('DATE'));
    record.sample = row.code(column('SAMPLE_ID')) ?? row.missing(column('SAMPLE_ID'), rowWords.sampleId()) ?? '';
    record.aphia_id = readAphiaId(row, column('APHIA_ID'));
    record.taxon = row.text(column('TAXONOMIC_NAME')) ?? row.missing(column('TAXONOMIC_NAME'), rowWords.taxon()) ?? '';
    if (isOnlyTotal(record.taxon)) return row.skip(looksLikeTotal(record.taxon));
    record.modifier = row.text(column('MODIFIER'));
    record.stage = readCode(row, column('LIFE_HISTORY_SEQ'));
    record.certainty = row.identifier(column('CERTAINTY'));
    record.comment = row.text(column('COMMENTS'));
    record.measure = 'concentration';
    record.unit = 'cells/L';
    record.value = row.amount(column('CELLS_LITRE'));
    if (record.value === null) row.warn(column('CELLS_LITRE'), rowWords.noValue());
    else if (record.value < 0) row.fail(column('CELLS_LITRE'), words.negativeConcentration({ value: record.value }));
    else records.push(record);
  };
}
