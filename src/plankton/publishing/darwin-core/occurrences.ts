import { createHash } from 'node:crypto';
import { isAmount, raisedValue } from '../../exploring/quantity.js';
import { sexWord, stageWord } from '../../model/codes.js';
import { type PlanktonRecord, WHOLE_SAMPLE_CODE } from '../../model/record.js';
import type { Dataset } from '../dataset.js';
import type { Snapshot, SnapshotRecord } from '../snapshot.js';
import type { Cell } from '../table.js';
import { type ArchiveTable, DARWIN_CORE } from './archive-table.js';
import type { EventIds } from './events.js';

export interface Identified {
  readonly record: SnapshotRecord;
  readonly eventId: string;
  /** Null for a whole-sample weight. */
  readonly occurrenceId: string | null;
}

/**
 * A count and a weight of the same animals share an occurrence. Its id comes from what the sheet says they are, so it
 * stays the same when a value is corrected or the taxon is merged.
 */
export async function* identified(snapshot: Snapshot, ids: EventIds): AsyncGenerator<Identified> {
  const repeats = new Map<string, number>();
  for await (const record of snapshot.records()) {
    const { typed_taxon, modifier, stage, sex, size_fraction, measure } = record;
    const eventId = ids.get(record.sample_id) ?? '';
    const identity = JSON.stringify([typed_taxon, modifier, stage, sex, size_fraction]);
    const id = `${eventId}:${createHash('sha256').update(identity).digest('hex').slice(0, 16)}`;
    const nth = (repeats.get(id + measure) ?? 0) + 1;
    repeats.set(id + measure, nth);
    const occurrenceId = nth === 1 ? id : `${id}-${nth}`;
    yield { record, eventId, occurrenceId: record.taxon_code === WHOLE_SAMPLE_CODE ? null : occurrenceId };
  }
}

const terms = [
  ...['eventID', 'occurrenceID', 'occurrenceStatus', 'basisOfRecord', 'scientificName', 'scientificNameID'],
  ...['identificationQualifier', 'lifeStage', 'sex', 'verbatimIdentification', 'taxonRank', 'kingdom'],
  ...['scientificNameAuthorship', 'organismQuantity', 'organismQuantityType'],
];

export function occurrenceTable(dataset: Dataset, records: AsyncIterable<Identified>): ArchiveTable {
  return { file: 'occurrence.csv', rowType: `${DARWIN_CORE}Occurrence`, terms, rows: rows(dataset, records) };
}

async function* rows(dataset: Dataset, records: AsyncIterable<Identified>): AsyncGenerator<Cell[]> {
  const written = new Set<string>();
  // One of these is absent only if no later record finds the same animals.
  const zeros = new Map<string, Identified>();
  for await (const each of records) {
    const id = each.occurrenceId;
    if (id === null || written.has(id)) continue;
    if (each.record.value === 0) {
      zeros.set(id, each);
    } else {
      zeros.delete(id);
      written.add(id);
      yield occurrence(each, 'present', dataset);
    }
  }
  for (const each of zeros.values()) yield occurrence(each, 'absent', dataset);
}

const QUALIFIED = /^(.+?)\s+(spp?\.?|indet\.?)$/i;

function occurrence(
  { record, eventId, occurrenceId }: Identified,
  status: string,
  { classifications }: Dataset,
): Cell[] {
  const { taxon_name: taxon, typed_taxon, aphia_id, modifier, stage, sex } = record;
  const known = classifications.get(aphia_id ?? 0);
  const [, bare = taxon, qualifier = null] = QUALIFIED.exec(taxon) ?? [];
  const nameId = aphia_id === null ? null : `urn:lsid:marinespecies.org:taxname:${aphia_id}`;
  return [
    ...[eventId, occurrenceId, status, 'HumanObservation', known?.name ?? bare, nameId],
    ...[modifier ?? qualifier, stage && stageWord(stage), sex && sexWord(sex), typed_taxon],
    ...[known?.rank?.toLowerCase() ?? null, known?.kingdom ?? null, known?.authority ?? null, ...quantityOf(record)],
  ];
}

function quantityOf(record: PlanktonRecord): Cell[] {
  if (record.measure === 'count' && isAmount(record)) return [raisedValue(record), record.unit ?? 'individuals'];
  return record.measure === 'concentration' && record.unit !== null ? [record.value, record.unit] : [null, null];
}
