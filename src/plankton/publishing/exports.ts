import type { Database } from '../../db/database.js';
import type { Scope } from '../exploring/conditions.js';
import type { SummaryChoice } from '../exploring/summary/summary.js';
import type { Mission } from '../model/mission.js';
import { exportCommunity } from './community-tables.js';
import type { ExportFile } from './export-file.js';
import { type ExportRequest, exportRecords } from './export-records.js';
import { issueWorkbook } from './issue-workbook.js';
import { blankStationSheet } from './sample-tables.js';

/** The files that are made from what the lab has stored. */
export class Exports {
  constructor(private readonly db: Database) {}

  records(request: ExportRequest): Promise<ExportFile> {
    return exportRecords(this.db, request);
  }

  community(scope: Scope, choice: Partial<SummaryChoice>): Promise<ExportFile> {
    return exportCommunity(this.db, scope, choice);
  }

  issues(importId: number, userId: number): Promise<Omit<ExportFile, 'records'>> {
    return issueWorkbook(this.db, importId, userId);
  }

  stationSheet(mission: Mission): Promise<Omit<ExportFile, 'records'>> {
    return blankStationSheet(this.db, mission);
  }
}
