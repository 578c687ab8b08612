import { parseTime } from '../../../sheets/values/date.js';
import { headerWords } from '../../../sheets/values/header.js';
import type { SheetRecord } from '../../model/record.js';
import { readDepth, readSplitFraction, readTow } from '../fields.js';
import type { Role } from '../mapping/mapping.js';
import { blankRecord } from '../plan.js';
import type { RowReader } from '../row-reader.js';
import { type Bound, withRole } from './binding.js';
import { readDateParts, readDegrees, readVolume } from './measurements.js';

/** Reads where and when into a new record. Its `sample` is empty if these columns say nothing. */
export function sampleReader(row: RowReader, columns: readonly Bound[]): () => SheetRecord {
  const all = (role: Role): Bound[] => withRole(columns, role);
  const first = (role: Role): Bound | undefined => all(role)[0];
  const [mission, station, event, tow, gear] = (['mission', 'station', 'event', 'tow', 'gear'] as const).map(first);
  const [date, time, volume, split] = (['date', 'time', 'volume_filtered', 'split_fraction'] as const).map(first);
  const dateParts = (['year', 'month', 'day'] as const).map(first);
  const [ids, parts, depths] = [all('sample'), all('sample_part'), all('depth')];
  const [latitudes, longitudes] = [all('latitude'), all('longitude')];
  const texts = (some: readonly (Bound | undefined)[]): string[] =>
    some.flatMap((column) => row.identifier(column) ?? []);

  const moment = (record: SheetRecord): string => {
    const clock = parseTime(row.cell(time)) ?? row.text(time) ?? row.date(date)?.time ?? '';
    return `${record.date ?? texts(dateParts).join('-')} ${clock.replace(/(?<=:\d\d):00$/, '')}`.trim();
  };

  return () => {
    const record = blankRecord(row.row.number);
    record.mission = row.chosenMission ?? row.identifier(mission) ?? '';
    record.station = row.identifier(station);
    row.dateInto(record, date);
    record.date ??= readDateParts(row, dateParts);
    record.time = parseTime(row.cell(time)) ?? record.time;
    record.event = row.identifier(event);
    record.tow = readTow(row, tow);
    record.gear = row.identifier(gear);
    record.depth = readDepth(row, depths);
    record.latitude = readDegrees(row, latitudes, 90);
    record.longitude = readDegrees(row, longitudes, 180);
    record.volume_filtered = readVolume(row, volume);
    record.split_fraction = readSplitFraction(row, split);
    const id = texts(ids).join(' ');
    record.sample = [id || madeName(record, moment(record)), ...parts.map((part) => partOfName(row, part))]
      .filter(Boolean)
      .join(' ');
    if (record.sample && !id && ids.length > 0)
      row.tally(ids[0], 'With no sample named, the name was made from where and when.');
    if (record.sample && !id && station && !record.station) row.tally(station, 'The sample has no station.');
    if (record.sample && date && !record.date && !row.hasFailed) row.tally(date, 'The sample has no date.');
    return record;
  };
}

/** A bare number says little, so it follows its header: `rep 2`. Like `madeName`, this must not change. */
function partOfName(row: RowReader, column: Bound): string | null {
  const text = row.identifier(column);
  return text && /^-?[\d.]+$/.test(text) ? `${headerWords(column.entry.header)} ${text}`.trim() : text;
}

/** Stored samples are matched by name, so this must not change. */
function madeName({ station, latitude, longitude, event, tow, depth, gear }: SheetRecord, moment: string): string {
  const place = station ?? (latitude === null || event || tow ? null : `${latitude},${longitude ?? ''}`);
  const metres = depth && /\d$/.test(depth) ? `${depth} m` : depth;
  return [place, moment, event && `cast ${event}`, tow && `tow ${tow}`, metres, gear].filter(Boolean).join(' ');
}
