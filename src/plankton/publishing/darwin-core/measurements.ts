import { isAmount, raisedValue } from '../../exploring/quantity.js';
import { measureWords, sizeFractionWord } from '../../model/codes.js';
import type { PlanktonRecord } from '../../model/record.js';
import type { Snapshot } from '../snapshot.js';
import type { Cell } from '../table.js';
import type { ArchiveTable } from './archive-table.js';
import { eventId } from './events.js';
import { withOccurrenceIds } from './occurrences.js';

export function measurementTable(snapshot: Snapshot): ArchiveTable {
  return {
    file: 'extendedmeasurementorfact.csv',
    rowType: 'http://rs.iobis.org/obis/terms/ExtendedMeasurementOrFact',
    terms: ['eventID', 'occurrenceID', 'measurementType', 'measurementValue', 'measurementUnit', 'measurementRemarks'],
    rows: rows(snapshot),
  };
}

async function* rows(snapshot: Snapshot): AsyncGenerator<Cell[]> {
  for await (const [record, occurrenceId] of withOccurrenceIds(snapshot)) {
    for (const [type, value, unit] of figures(record)) {
      const fullType = occurrenceId === null ? `${record.taxon}: ${type}` : type;
      yield [eventId(record), occurrenceId, fullType, value, unit, remarks(record)];
    }
  }
}

function* figures(record: PlanktonRecord): Generator<[type: string, value: number, unit: string | null]> {
  const { measure, value, split_fraction, volume_filtered } = record;
  const [name, raised] = [measureWords[measure], raisedValue(record)];
  if (value === null || raised === null) return;
  if (!isAmount(record)) return yield [name, value, record.unit ?? (measure === 'percent' ? '%' : null)];
  const unit = record.unit ?? (measure === 'count' ? 'individuals' : null);
  yield [`${name} in sample`, raised, unit];
  if (split_fraction && split_fraction !== 1) yield [`${name} in split`, value, unit];
  if (measure === 'count' && volume_filtered) yield ['count per cubic metre', raised / volume_filtered, `${unit}/m3`];
}

function remarks({ size_fraction, split_fraction, comment }: PlanktonRecord): string {
  const size = size_fraction && `size fraction ${sizeFractionWord(size_fraction)}`;
  return [size, split_fraction && `split fraction ${split_fraction}`, comment].filter(Boolean).join(' | ');
}
