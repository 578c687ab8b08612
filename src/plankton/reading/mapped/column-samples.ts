import { quoted } from '../../../base/wording.js';
import { columnLetters } from '../../../sheets/values/header.js';
import type { SheetRecord } from '../../model/record.js';
import type { RowReader } from '../row-reader.js';
import type { BoundValue } from './binding.js';
import { sampleReader } from './sample.js';

/** Puts a record into its column's sample. False if the cells that describe the sample have an error. */
type Place = (record: SheetRecord) => boolean;

/** Reads the samples along the top of a transposed sheet, once. */
export function columnSamples(row: RowReader, values: readonly BoundValue[]): Place[] {
  const taken = new Set<string>();
  return values.map((column) => {
    row.moveTo({ number: column.sample[0]?.pinned?.row ?? 1, cells: [] });
    const sample = sampleReader(row, column.sample)();
    const identity = (): string =>
      [sample.mission, sample.sample, column.entry.measure, column.entry.stage, column.entry.sex].join('\n');
    if (sample.sample === '' || taken.has(identity())) {
      const why = sample.sample === '' ? 'has no name' : 'has the name of an earlier one';
      sample.sample = `${sample.sample} (column ${columnLetters(column.index)})`.trim();
      row.warn(column, `This sample ${why}, so it is called ${quoted(sample.sample)}.`);
    }
    taken.add(identity());
    return row.hasFailed ? () => false : (record) => place(record, sample);
  });
}

function place(record: SheetRecord, sample: SheetRecord): true {
  record.sample = record.sample ? `${sample.sample} ${record.sample}` : sample.sample;
  record.mission ||= sample.mission;
  record.station ??= sample.station;
  record.date ??= sample.date;
  record.time ??= sample.time;
  record.event ??= sample.event;
  record.tow ??= sample.tow;
  record.gear ??= sample.gear;
  record.depth ??= sample.depth;
  record.latitude ??= sample.latitude;
  record.longitude ??= sample.longitude;
  record.volume_filtered ??= sample.volume_filtered;
  record.split_fraction ??= sample.split_fraction;
  return true;
}
