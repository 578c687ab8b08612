import type { Database } from '../../../db/database.js';
import type { Mission } from '../../model/mission.js';
import { faultsOf, type Sample } from '../../model/sample.js';
import { Samples } from '../../model/samples.js';
import { writeCsv } from '../../publishing/csv.js';
import { type ExportFile, exportFileName, mediaTypes } from '../../publishing/export-file.js';
import type { Cell } from '../../publishing/table.js';

const header = ['Mission', 'Sample', 'Station', 'Date', 'Latitude', 'Longitude', 'Volume filtered (m3)', 'To mend'];

/**
 * A row for each sample, to fill in and load. It holds only corrections: what the count sheets say would come back
 * as a correction too, and then hide any later change to them.
 */
export async function blankStationSheet(db: Database, mission: Mission): Promise<Omit<ExportFile, 'records'>> {
  const rows = (await new Samples(db).all(mission.id)).map((sample) => [mission.name, ...cellsOf(sample)]);
  return {
    fileName: exportFileName([mission.name], 'stations.csv'),
    mediaType: mediaTypes.csv,
    stream: writeCsv({ header, rowCount: rows.length, rows }),
  };
}

function cellsOf(sample: Sample): Cell[] {
  const { date = null, latitude = null, longitude = null, volume_filtered = null } = sample.correction;
  return [sample.name, sample.station, date, latitude, longitude, volume_filtered, faultsOf(sample).join('; ')];
}
