import { createHash } from 'node:crypto';
import { sexWord, stageWord } from '../../model/codes.js';
import { WHOLE_SAMPLE_CODE } from '../../model/record.js';
import type { Snapshot, SnapshotRecord } from '../snapshot.js';
import type { Cell } from '../table.js';
import { type ArchiveTable, DARWIN_CORE } from './archive-table.js';
import { eventId } from './events.js';

/**
 * Each record with its occurrence's id, or with null for a whole-sample weight. A count and a weight of the same
 * animals share an occurrence. The id comes from what they are, so it stays the same when a value is corrected.
 */
export async function* withOccurrenceIds(snapshot: Snapshot): AsyncGenerator<[SnapshotRecord, string | null]> {
  const repeats = new Map<string, number>();
  for await (const record of snapshot.records()) {
    const { taxon, modifier, stage, sex, size_fraction, measure } = record;
    const identity = JSON.stringify([taxon, modifier, stage, sex, size_fraction]);
    const id = `${eventId(record)}:${createHash('sha256').update(identity).digest('hex').slice(0, 16)}`;
    const nth = (repeats.get(id + measure) ?? 0) + 1;
    repeats.set(id + measure, nth);
    if (record.taxon_code === WHOLE_SAMPLE_CODE) yield [record, null];
    else yield [record, nth === 1 ? id : `${id}-${nth}`];
  }
}

const terms = [
  'eventID',
  'occurrenceID',
  'occurrenceStatus',
  'basisOfRecord',
  'scientificName',
  'scientificNameID',
  'identificationQualifier',
  'lifeStage',
  'sex',
];

export function occurrenceTable(snapshot: Snapshot): ArchiveTable {
  return { file: 'occurrence.csv', rowType: `${DARWIN_CORE}Occurrence`, terms, rows: rows(snapshot) };
}

async function* rows(snapshot: Snapshot): AsyncGenerator<Cell[]> {
  const written = new Set<string>();
  // One of these is absent only if no later record finds the same animals.
  const zeros = new Map<string, SnapshotRecord>();
  for await (const [record, id] of withOccurrenceIds(snapshot)) {
    if (id === null || written.has(id)) continue;
    if (record.value === 0) {
      zeros.set(id, record);
    } else {
      zeros.delete(id);
      written.add(id);
      yield occurrence(record, id, 'present');
    }
  }
  for (const [id, record] of zeros) yield occurrence(record, id, 'absent');
}

function occurrence(record: SnapshotRecord, id: string, status: 'present' | 'absent'): Cell[] {
  const { taxon_name: taxon, aphia_id, modifier, stage, sex } = record;
  const nameId = aphia_id === null ? null : `urn:lsid:marinespecies.org:taxname:${aphia_id}`;
  const kind = [modifier, stage && stageWord(stage), sex && sexWord(sex)];
  return [eventId(record), id, status, 'HumanObservation', taxon, nameId, ...kind];
}
