// English: the tables are in English.
import type { Nets } from '../../model/events/nets.js';
import type { Sample } from '../../model/sample.js';
import type { Dataset } from '../dataset.js';
import { spanOf } from '../span.js';
import { isoDay } from '../table.js';
import { eventCode, gearCode, sampleKey } from './codes.js';
import { cut, places, type StagingRow } from './columns.js';
import { type BioChemDescription, institutes } from './description.js';

export interface Submission extends Dataset {
  readonly description: BioChemDescription;
  readonly nets: Nets;
  /** The days of the logs' events, which may reach beyond those of the samples. */
  readonly loggedDays: readonly string[];
}

const PROGRAM = 'Created using Ringnet';
const SYNTHETIC = 'SYNTHETIC DATA: made up by Ringnet, not real observations';

const VOLUME_METHODS = {
  supplied: 90_000_001,
  flowmeter: 90_000_002,
  'wire-out': 90_000_004,
  none: 90_000_010,
} as const;
const COLLECTION_METHODS = { net: 90_000_001, bottle: 90_000_010, other: 90_000_006 } as const;
const [QUANTITATIVE, BUFFERED_FORMALDEHYDE, USUAL_STORAGE, CORRECT] = [90_000_001, 90_000_039, 90_000_016, 1];

/** The last five columns of both tables. */
export const provenance = ({ uploader, leader, institute }: BioChemDescription): StagingRow => ({
  created_by: cut(uploader ?? leader, 30),
  created_date: isoDay(new Date()),
  data_center_code: institutes[institute],
  process_flag: 'NR',
  batch: 0,
});

/** BCS_P: a row for each sample. */
export function sampleRows(submission: Submission): StagingRow[] {
  const { description, samples, nets } = submission;
  const [mission, last] = [missionColumns(submission), provenance(description)];
  return samples.map((sample) => ({
    plank_sample_key_value: sampleKey(description.descriptor, sample, nets),
    ...mission,
    ...eventColumns(sample),
    ...headerColumns(sample, submission),
    ...last,
  }));
}

function missionColumns({ mission, description, samples, loggedDays, isSynthetic }: Submission): StagingRow {
  const days = [...loggedDays, ...samples.flatMap(({ date }) => date ?? [])].sort();
  return {
    mission_name: cut(mission.name, 50),
    mission_descriptor: description.descriptor,
    mission_leader: cut(description.leader, 50),
    mission_sdate: days[0] ?? null,
    mission_edate: days.at(-1) ?? null,
    mission_institute: description.institute,
    mission_platform: cut(description.platform, 50),
    mission_protocol: cut(description.protocol, 50),
    mission_geographic_region: cut(description.region, 100),
    mission_collector_comment: null,
    mission_more_comment: isSynthetic ? SYNTHETIC : null,
    mission_data_manager_comment: null,
  };
}

const clock = (time: string | null): string | null => time?.slice(0, 5).replace(':', '') ?? null;

function eventColumns(sample: Sample): StagingRow {
  const { start, end, from, to, isUtc } = spanOf(sample);
  return {
    event_sdate: start.date,
    event_edate: end.date,
    event_stime: clock(start.time),
    event_etime: clock(end.time),
    event_min_lat: places(Math.min(from.latitude, to.latitude), 5),
    event_max_lat: places(Math.max(from.latitude, to.latitude), 5),
    event_min_lon: places(Math.min(from.longitude, to.longitude), 5),
    event_max_lon: places(Math.max(from.longitude, to.longitude), 5),
    event_collector_stn_name: cut(sample.station, 50),
    event_collector_event_id: cut(eventCode(sample), 50),
    event_utc_offset: isUtc ? 0 : null,
    event_collector_comment: null,
    event_more_comment: (sample.logged?.event.sounding ?? null) === null ? 'No sounding was logged' : null,
    event_data_manager_comment: PROGRAM,
  };
}

function headerColumns(sample: Sample, { description, nets }: Submission): StagingRow {
  const { start, end, from, to } = spanOf(sample);
  const { logged, volume_filtered } = sample;
  const kind = logged ? (logged.event.gear === 'ctd' ? 'bottle' : 'net') : sample.kind;
  const worked = logged?.values.volume_filtered === undefined ? null : logged.volume?.method;
  return {
    pl_headr_gear_seq: gearCode(sample, nets),
    pl_headr_sdate: start.date,
    pl_headr_edate: end.date,
    pl_headr_stime: clock(start.time),
    pl_headr_etime: clock(end.time),
    pl_headr_phase_of_daylight: null,
    pl_headr_slat: places(from.latitude, 5),
    pl_headr_elat: places(to.latitude, 5),
    pl_headr_slon: places(from.longitude, 5),
    pl_headr_elon: places(to.longitude, 5),
    pl_headr_time_qc_code: CORRECT,
    pl_headr_position_qc_code: CORRECT,
    pl_headr_start_depth: places(sample.max_depth, 2),
    pl_headr_end_depth: places(
      sample.min_depth ?? (kind === 'net' && sample.max_depth !== null ? 0 : sample.max_depth),
      2,
    ),
    pl_headr_sounding: places(logged?.event.sounding, 0),
    pl_headr_volume: places(volume_filtered, 3),
    pl_headr_volume_method_seq: VOLUME_METHODS[volume_filtered === null ? 'none' : (worked ?? 'supplied')],
    pl_headr_lrg_plankton_removed: kind === 'net' ? 'Y' : 'N',
    pl_headr_mesh_size: kind === 'bottle' ? 0 : places(sample.mesh, 0),
    pl_headr_collection_method_seq: COLLECTION_METHODS[kind],
    pl_headr_collector_deplmt_id: null,
    pl_headr_collector_sample_id: cut(sample.name, 50),
    pl_headr_procedure_seq: QUANTITATIVE,
    pl_headr_preservation_seq: BUFFERED_FORMALDEHYDE,
    pl_headr_storage_seq: USUAL_STORAGE,
    pl_headr_collector: cut(logged?.event.author, 50) ?? 'Unknown',
    pl_headr_collector_comment: cut(logged?.event.comment, 200),
    pl_headr_meters_sqd_flag: 'Y',
    pl_headr_data_manager_comment: PROGRAM,
    pl_headr_responsible_group: cut(description.protocol, 50),
    pl_headr_shared_data: 'N',
  };
}
