import type { Selectable } from 'kysely';
import type { Schema } from '../../db/schema.js';
import { depthRange, type Logged, meshIn, type Sample, type SampleDetails, sampleFields } from './sample.js';

type Stored = Selectable<Schema['samples']>;
type Typed = Omit<Stored, 'id' | 'mission_id' | 'name' | 'sort_key' | 'kind' | 'logged' | `corrected_${string}`>;
type Row = Selectable<Schema['sample_states']> &
  Pick<Stored, 'name' | 'kind' | 'mesh' | 'logged'> & { correctedBy: string | null } & {
    [Field in Exclude<keyof Typed, 'mesh'> as `my_${Field}`]: Typed[Field];
  };

export function columnsOf(details: SampleDetails): Typed {
  const { station, event, gear, date = null, time = null, latitude = null, longitude = null, mesh = null } = details;
  const ends = [details.max_depth, details.min_depth].flatMap((metres) =>
    metres === undefined ? [] : +metres.toFixed(3),
  );
  const texts = { station: station || null, event: event || null, gear: gear || null, depth: ends.join('-') || null };
  return { ...texts, date, time, latitude, longitude, mesh, volume_filtered: details.volume_filtered ?? null };
}

export function sampleOf(row: Row): Sample {
  const { name, kind, records, station, event, date, time, latitude, longitude, gear, volume_filtered } = row;
  const place = { station, event, date, time, latitude, longitude };
  const sheet = { ...place, ...depthRange(row.depth, kind), gear, mesh: meshIn(gear, kind), volume_filtered };
  const typed = {
    ...{ station: row.my_station, event: row.my_event, date: row.my_date, time: row.my_time },
    ...{ latitude: row.my_latitude, longitude: row.my_longitude, ...depthRange(row.my_depth, kind) },
    ...{ gear: row.my_gear, mesh: row.mesh, volume_filtered: row.my_volume_filtered },
  };
  const given = Object.fromEntries(Object.entries(typed).filter(([, value]) => value !== null));
  const logged: Logged | null = row.logged === null ? null : JSON.parse(row.logged);
  const disputed = row.disputed.replace('depth', 'min_depth max_depth').split(' ');
  return {
    ...{ id: row.sample_id, name, kind, records, ...sheet, ...given, sheet },
    correction: Object.fromEntries(Object.entries(given).filter(([field]) => !(field in (logged?.values ?? {})))),
    logged,
    correctedBy: row.correctedBy,
    disputed: sampleFields.filter((field) => disputed.includes(field) && typed[field] === null),
    sheetDates: [...new Set([row.first_date, row.last_date])].filter((day) => day !== null),
  };
}
