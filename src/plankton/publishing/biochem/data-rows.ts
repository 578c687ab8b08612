// English: the tables are in English.
import { sexWords, stageWords } from '../../model/codes.js';
import type { PlanktonRecord } from '../../model/record.js';
import type { Sample } from '../../model/sample.js';
import type { Snapshot } from '../snapshot.js';
import {
  eventCode,
  nationalCode,
  nationalTaxon,
  sampleKey,
  UNASSIGNED,
  type ValueColumn,
  valueColumn,
} from './codes.js';
import { cut, empty, places, type StagingRow } from './columns.js';
import { provenance, type Submission } from './sample-rows.js';

const NOT_WEIGHED: Readonly<Record<string, string>> = {
  'too much phytoplankton': 'TOO MUCH PHYTOPLANKTON TO WEIGH',
  'too much sediment': 'TOO MUCH SEDIMENT TO WEIGH',
  'no formalin': 'NO FORMALIN - COULD NOT WEIGH',
  'too much jelly': 'TOO MUCH JELLY TO WEIGH',
};

const UNUSED = {
  ...empty(
    'pl_freq',
    'data_type_seq upper_bin_size lower_bin_size bug_count bug_seq data_value data_qc_code detail_collector',
  ),
  ...empty('pl_detail', 'data_type_seq data_value data_qc_code detail_collector'),
  ...empty('pl_indiv', 'data_type_seq bug_seq data_value data_qc_code data_collector'),
};

/** All the measures of the same animals in one sample. */
interface Lot extends Pick<PlanktonRecord, 'modifier' | 'size_fraction' | 'qc_code'> {
  readonly sample: Sample;
  readonly taxon: { code: number; name: string };
  readonly stage: number;
  readonly sex: number;
  readonly split: number;
  readonly isPerLitre: boolean;
  readonly values: Partial<Record<ValueColumn, number>>;
  comment: string | null;
}

/** BCD_P: a row for each taxon, stage, sex and size fraction in a sample. */
export async function* dataRows(submission: Submission, snapshot: Snapshot): AsyncGenerator<StagingRow> {
  const { description, nets } = submission;
  const last = provenance(description);
  for (const [index, lot] of (await lotsIn(submission, snapshot)).entries()) {
    yield {
      plank_data_num: index + 1,
      plank_sample_key_value: sampleKey(description.descriptor, lot.sample, nets),
      mission_descriptor: description.descriptor,
      event_collector_event_id: cut(eventCode(lot.sample), 50),
      event_collector_stn_name: cut(lot.sample.station, 50),
      ...generalColumns(lot),
      ...UNUSED,
      ...last,
    };
  }
}

async function lotsIn({ samples, list }: Submission, snapshot: Snapshot): Promise<Lot[]> {
  const byId = new Map(samples.map((sample) => [sample.id, sample]));
  const lots = new Map<string, Lot>();
  for await (const record of snapshot.records()) {
    const { modifier, size_fraction, qc_code, value } = record;
    const [sample, taxon, column] = [byId.get(record.sample_id), nationalTaxon(record, list), valueColumn(record)];
    if (!sample || !taxon || !column) throw new Error(`Row ${record.row} has no place in BioChem`);
    const [stage, sex] = [nationalCode(record.stage, stageWords), nationalCode(record.sex, sexWords)];
    const isPerLitre = record.measure === 'concentration';
    const split = isPerLitre ? 1 : record.split_fraction || 1;
    const key = JSON.stringify([
      sample.id,
      taxon.code,
      stage ?? record.stage,
      sex ?? record.sex,
      size_fraction,
      modifier,
      isPerLitre,
    ]);
    const uncoded = [stage === null && `Stage: ${record.stage}`, sex === null && `Sex: ${record.sex}`];
    const lot = lots.get(key) ?? {
      ...{ sample, taxon, stage: stage ?? UNASSIGNED, sex: sex ?? UNASSIGNED, modifier, size_fraction, qc_code },
      ...{ split, isPerLitre, values: {}, comment: uncoded.filter(Boolean).join('; ') || null },
    };
    lots.set(key, lot);
    if (value === null) lot.comment = NOT_WEIGHED[record.comment?.split(';')[0] ?? ''] ?? record.comment;
    // A row has one split fraction, so a value from another share of the sample is brought to that one.
    else add(lot.values, column, column === 'count_pct' ? value : (value * lot.split) / split);
  }
  return [...lots.values()];
}

function add(values: Lot['values'], column: ValueColumn, value: number): void {
  values[column] = (values[column] ?? 0) + value;
}

function generalColumns(lot: Lot): StagingRow {
  const { taxon, values } = lot;
  const [least, greatest] = sieves(lot);
  const isAbsent = values.counts === 0 && Object.values(values).every((value) => value === 0);
  return {
    pl_gen_national_taxonomic_seq: taxon.code,
    pl_gen_collector_taxonomic_id: cut(taxon.name, 20),
    pl_gen_life_history_seq: lot.stage,
    pl_gen_trophic_seq: UNASSIGNED,
    pl_gen_min_sieve: places(least, 4),
    pl_gen_max_sieve: greatest,
    pl_gen_split_fraction: places(lot.split, 4),
    pl_gen_sex_seq: lot.sex,
    pl_gen_counts: places(values.counts, 3),
    pl_gen_count_pct: places(values.count_pct, 3),
    pl_gen_wet_weight: values.wet_weight ? places(values.wet_weight, 4) : null,
    pl_gen_dry_weight: places(values.dry_weight, 4),
    pl_gen_bio_volume: places(values.bio_volume, 3),
    pl_gen_presence: isAbsent ? 'N' : 'Y',
    pl_gen_collector_comment: cut(lot.comment, 200),
    pl_gen_data_manager_comment: null,
    pl_gen_source: 'UNASSIGNED',
    pl_gen_split_formula: null,
    pl_gen_source_date: null,
    pl_gen_modifier: cut(lot.modifier, 50),
    pl_gen_unit: null,
    pl_gen_data_qc_code: cut(lot.qc_code, 2) ?? 0,
  };
}

/** In millimetres, by the sheet's PROC_CODE. */
function sieves({ isPerLitre, size_fraction, sample: { mesh } }: Lot): [least: number | null, greatest: number | null] {
  if (isPerLitre) return [0.002, 0.55];
  if (size_fraction === '21') return [10, null];
  return [mesh && mesh / 1000, ['20', '22', '50', '99'].includes(size_fraction ?? '') ? 10 : null];
}
