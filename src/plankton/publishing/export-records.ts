import type { Database } from '../../db/database.js';
import type { Scope } from '../exploring/conditions.js';
import { namesAt } from '../model/classifications.js';
import { SYNTHETIC_MISSION } from '../model/mission.js';
import { isRank, type Rank } from '../model/rank.js';
import { writeCsv } from './csv.js';
import { type ExportFile, exportFileName, mediaTypes } from './export-file.js';
import type { TableFormat, TableShape } from './export-options.js';
import { longTable } from './long-table.js';
import { matrixTable } from './matrix-table.js';
import { sampleTable } from './sample-tables.js';
import { takeSnapshot } from './snapshot.js';

export interface ExportRequest extends Scope {
  format: TableFormat;
  shape: TableShape;
  /** What a matrix rolls its taxa up to. */
  rank?: Rank | 'taxon' | undefined;
}

/** What can be refused is refused here, before the first byte. */
export async function exportRecords(db: Database, request: ExportRequest): Promise<ExportFile> {
  const { format, shape } = request;
  const { table, missions, records } = await tableOf(db, request);
  // exceljs takes a fifth of a second to load, which a CSV export need not wait for.
  const write = format === 'csv' ? writeCsv : (await import('./xlsx.js')).writeXlsx;
  const isSynthetic = missions.includes(SYNTHETIC_MISSION);
  const mark = isSynthetic && missions.length > 1 ? '-with-SYNTHETIC' : '';
  return {
    fileName: exportFileName(missions, `${shape === 'long' ? 'records' : shape}${mark}.${format}`),
    mediaType: mediaTypes[format],
    records,
    isSynthetic,
    stream: write(table, shape === 'samples' ? 'Samples' : 'Records'),
  };
}

async function tableOf(db: Database, request: ExportRequest) {
  if (request.shape === 'samples') return sampleTable(db, request);
  const snapshot = await takeSnapshot(db, request);
  const groups = isRank(request.rank) ? await namesAt(db.scans, request.rank) : undefined;
  const table = request.shape === 'long' ? longTable(snapshot) : await matrixTable(snapshot, groups);
  return { table, missions: snapshot.missions, records: snapshot.count };
}
