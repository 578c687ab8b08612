import { sql } from 'kysely';
import type { Database } from '../../db/database.js';
import { passing } from '../exploring/conditions.js';
import type { Filter } from '../exploring/filter.js';
import { writeCsv } from './csv.js';
import { type ExportFile, exportFileName, mediaTypes } from './export-file.js';
import type { TableFormat, TableShape } from './export-options.js';
import { longTable } from './long-table.js';
import { matrixTable } from './matrix-table.js';
import { takeSnapshot } from './snapshot.js';

export interface ExportRequest {
  format: TableFormat;
  shape: TableShape;
  filters: readonly Filter[];
  missionId?: number | undefined;
}

/** What can be refused is refused here, before the first byte. */
export async function exportRecords(db: Database, request: ExportRequest): Promise<ExportFile> {
  const { format, shape, filters, missionId } = request;
  const inMission = missionId === undefined ? sql`true` : sql`mission_id = ${missionId}`;
  const snapshot = await takeSnapshot(db, sql`${inMission} and ${passing(db, filters)}`);
  const table = shape === 'long' ? longTable(snapshot) : await matrixTable(snapshot);
  // exceljs takes a fifth of a second to load, which a CSV export need not wait for.
  const write = format === 'csv' ? writeCsv : (await import('./xlsx.js')).writeXlsx;
  return {
    fileName: exportFileName(snapshot.missions, `${shape === 'long' ? 'records' : 'matrix'}.${format}`),
    mediaType: mediaTypes[format],
    records: snapshot.count,
    stream: write(table),
  };
}
