// English: an exported file is in English.
import { english } from '../../base/message.js';
import type { Database } from '../../db/database.js';
import type { Scope } from '../exploring/conditions.js';
import { Selection } from '../exploring/selection.js';
import { idList } from '../model/current-records.js';
import type { Mission } from '../model/mission.js';
import { Missions } from '../model/missions.js';
import { naturalOrder } from '../model/natural-order.js';
import { IdSet, PackedRecords } from '../model/packed-records.js';
import { faultsOf, type Sample } from '../model/sample.js';
import { Samples } from '../model/samples.js';
import { writeCsv } from './csv.js';
import { type ExportFile, exportFileName, mediaTypes } from './export-file.js';
import { type Cell, dayCell, type Table } from './table.js';

const VALUES = [
  ...(['kind', 'station', 'event', 'date', 'time', 'latitude', 'longitude'] as const),
  ...(['min_depth', 'max_depth', 'volume_filtered', 'gear', 'mesh', 'records'] as const),
];

export const sampleHeader = ['mission', 'sample', ...VALUES];

/** A row for each sample. With filters, only those that have a record which passes them. */
export async function sampleTable(
  db: Database,
  scope: Scope,
): Promise<{ table: Table; missions: string[]; records: number }> {
  const found = await sampleRows(
    db,
    scope.missionId,
    scope.filters.length > 0 ? await samplesPassing(db, scope) : undefined,
  );
  const table = { header: sampleHeader, rowCount: found.length, rows: found.map(({ cells }) => cells) };
  return { table, missions: [...new Set(found.map(({ mission }) => mission))], records: found.length };
}

/** By mission, and then as people number them. */
export async function sampleRows(
  db: Database,
  missionId: number | undefined,
  wanted?: { has(sampleId: number): boolean },
) {
  const listed = (await new Missions(db).list()).filter(({ id }) => id === (missionId ?? id));
  const rows: { mission: string; sample: Sample; cells: Cell[] }[] = [];
  for (const { id, name: mission } of listed.sort((a, b) => naturalOrder(a.name, b.name))) {
    for (const sample of await new Samples(db, id).all()) {
      if (wanted?.has(sample.id) === false) continue;
      const values = VALUES.map((field) => (field === 'date' ? dayCell(sample.date) : sample[field]));
      rows.push({ mission, sample, cells: [mission, sample.name, ...values] });
    }
  }
  return rows;
}

function samplesPassing(db: Database, scope: Scope): Promise<IdSet> {
  return PackedRecords.read(db, async (records) => {
    const sightings = new IdSet();
    await (await Selection.of(db, records, scope)).each((_, sighting) => sightings.add(sighting));
    return IdSet.of(
      db,
      db.selectFrom('sightings').select('sample_id as id').where('sightings.id', 'in', idList(sightings)),
    );
  });
}

const header = ['Mission', 'Sample', 'Station', 'Date', 'Latitude', 'Longitude', 'Volume filtered (m3)', 'To mend'];

/**
 * A row for each sample, to fill in and load. It holds only corrections: what the count sheets say would come back
 * as a correction too, and then hide any later change to them.
 */
export async function blankStationSheet(db: Database, mission: Mission): Promise<Omit<ExportFile, 'records'>> {
  const rows = (await new Samples(db, mission.id).all()).map((sample) => [mission.name, ...cellsOf(sample)]);
  return {
    fileName: exportFileName([mission.name], 'stations.csv'),
    mediaType: mediaTypes.csv,
    stream: writeCsv({ header, rowCount: rows.length, rows }),
  };
}

function cellsOf(sample: Sample): Cell[] {
  const { date = null, latitude = null, longitude = null, volume_filtered = null } = sample.correction;
  return [
    sample.name,
    sample.station,
    date,
    latitude,
    longitude,
    volume_filtered,
    faultsOf(sample).map(english).join('; '),
  ];
}
