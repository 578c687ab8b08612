import { quote } from '../../../base/wording.js';
import { parseTime } from '../../../sheets/values/date.js';
import { columnLetters, headerWords } from '../../../sheets/values/header.js';
import type { Role } from '../../model/mapping.js';
import type { SheetRecord } from '../../model/record.js';
import {
  metresIn,
  readDateParts,
  readDepth,
  readSplitFraction,
  readTow,
  readVolume,
  subsampleReader,
} from '../table/fields.js';
import { blankRecord } from '../table/plan.js';
import { readDegrees, readPosition } from '../table/position.js';
import type { RowReader } from '../table/row-reader.js';
import { roughNumber } from '../table/table.js';
import { type Bound, type BoundValue, withRole } from './binding.js';
import { words } from './words.js';

/** Reads where and when into a new record. Its `sample` is empty if these columns say nothing. */
export function sampleReader(row: RowReader, columns: readonly Bound[]): () => SheetRecord {
  const all = (role: Role): Bound[] => withRole(columns, role);
  const first = (role: Role): Bound | undefined => all(role)[0];
  const [mission, station, event, tow, gear] = (['mission', 'station', 'event', 'tow', 'gear'] as const).map(first);
  const [date, time, volume, split] = (['date', 'time', 'volume_filtered', 'split_fraction'] as const).map(first);
  const [position, sounding] = [first('position'), first('sounding')];
  const [drawn, drawnFrom] = [first('subsample_volume'), first('sample_volume')];
  const readSubsample = drawn && drawnFrom && subsampleReader(row, drawn, drawnFrom);
  const dateParts = (['year', 'month', 'day'] as const).map(first);
  const [ids, parts, depths] = [all('sample'), all('sample_part'), all('depth')];
  const [latitudes, longitudes] = [all('latitude'), all('longitude')];
  const texts = (some: readonly (Bound | undefined)[]): string[] =>
    some.flatMap((column) => row.identifier(column) ?? []);

  const moment = (record: SheetRecord): string => {
    const clock = timeIn(row, time) ?? row.text(time) ?? row.date(date)?.time ?? '';
    return `${record.date ?? texts(dateParts).join('-')} ${clock.replace(/(?<=:\d\d):00$/, '')}`.trim();
  };

  return () => {
    const record = blankRecord(row.row.number);
    record.mission = row.chosenMission ?? row.identifier(mission) ?? '';
    record.station = row.code(station);
    row.dateInto(record, date);
    record.date ??= readDateParts(row, dateParts);
    record.time = timeIn(row, time) ?? digitsAsTime(row.text(time)) ?? record.time;
    record.event = row.identifier(event);
    record.tow = readTow(row, tow);
    record.gear = row.identifier(gear);
    record.depth = readDepth(row, depths);
    record.latitude = readDegrees(row, latitudes, 90);
    record.longitude = readDegrees(row, longitudes, 180);
    if (position && latitudes.length === 0) [record.latitude, record.longitude] = readPosition(row, position);
    if (
      sounding &&
      isBelow(
        record.depth,
        (roughNumber(sounding.pinned?.cell ?? row.row.cells[sounding.index]) ?? 0) * metresIn(sounding),
      )
    )
      row.tally(depths[0], words.belowSounding());
    record.volume_filtered = readVolume(row, volume);
    record.split_fraction = readSplitFraction(row, split);
    const subsample = readSubsample?.();
    if (subsample) record.split_fraction = subsample * (record.split_fraction ?? 1);
    const id = ids.flatMap((column) => row.code(column) ?? []).join(' ');
    record.sample = [id || madeName(record, moment(record)), ...parts.map((part) => partOfName(row, part))]
      .filter(Boolean)
      .join(' ');
    if (record.sample && !id && ids.length > 0) row.tally(ids[0], words.madeName());
    if (record.sample && !id && station && !record.station) row.tally(station, words.noStation());
    if (record.sample && date && !record.date && !row.hasFailed) row.tally(date, words.noDate());
    return record;
  };
}

/** A CSV copy of a time that has lost its format is a fraction of a day. */
function timeIn(row: RowReader, column: Bound | undefined): string | undefined {
  const cell = row.cell(column);
  return parseTime(typeof cell === 'string' && /^0[.,]\d{3}/.test(cell) ? (roughNumber(cell) ?? cell) : cell);
}

/** `0830` or `083000` */
function digitsAsTime(text: string | null): string | undefined {
  const [, hours, minutes, seconds = '00'] =
    /^(\d\d?)(\d\d)$/.exec(text ?? '') ?? /^(\d\d?)(\d\d)(\d\d)$/.exec(text ?? '') ?? [];
  return hours && parseTime(`${hours}:${minutes}:${seconds}`);
}

/** Soundings are rough, and the ship drifts while the net is down. */
function isBelow(depth: string | null, sounding: number): boolean {
  const deepest = Math.max(0, ...(depth ?? '').split('-').map((end) => Number(end) || 0));
  return sounding !== 0 && deepest > Math.abs(sounding) * 1.1 + 2;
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
      const why = sample.sample === '' ? words.namelessSample : words.twinSample;
      sample.sample = `${sample.sample} (column ${columnLetters(column.index)})`.trim();
      row.warn(column, why({ name: quote(sample.sample) }));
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
