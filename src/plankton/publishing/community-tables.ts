import type { Database } from '../../db/database.js';
import type { Scope } from '../exploring/conditions.js';
import { communityOf } from '../exploring/summary/community.js';
import type { SummaryChoice } from '../exploring/summary/summary.js';
import { SYNTHETIC_MISSION } from '../model/mission.js';
import { writeCsv } from './csv.js';
import { type ExportFile, exportFileName } from './export-file.js';
import { unclassifiedName } from './matrix-table.js';
import { sampleHeader, sampleRows } from './sample-tables.js';
import type { Cell, Table } from './table.js';
import { zipOf } from './zip.js';

/** A zip of two tables with the same rows, as R's vegan takes them: samples by taxa, and the samples' facts. */
export async function exportCommunity(db: Database, scope: Scope, choice: Partial<SummaryChoice>): Promise<ExportFile> {
  const { total, taxa, samples, records } = await communityOf(db, scope, choice);
  const found = await sampleRows(db, scope.missionId, samples);
  // R needs row names that are text, and differ. A net and a bottle may share a sample's name.
  const taken = new Set<string>();
  const rows = found.map(({ mission, sample, cells }) => {
    let id = `${mission}:${sample.name}`;
    while (taken.has(id)) id += `:${sample.kind}`;
    taken.add(id);
    return { id, cells, values: samples.get(sample.id) };
  });
  async function* community(): AsyncGenerator<Cell[]> {
    for (const { id, values } of rows) yield [id, ...((await values?.()) ?? [])];
  }
  const names = taxa.map(({ name, isUnclassified }) => (isUnclassified ? unclassifiedName(name) : name));
  const facts = rows.map(({ id, cells }) => [id, ...cells, total.measure, total.unit]);
  const csv = (header: string[], cells: Table['rows']) =>
    writeCsv({ header: ['id', ...header], rows: cells, rowCount: rows.length });
  const stream = zipOf({
    'community.csv': csv(names, community()),
    'samples.csv': csv([...sampleHeader, 'measure', 'unit'], facts),
  });
  const missions = [...new Set(found.map(({ mission }) => mission))];
  const isSynthetic = missions.includes(SYNTHETIC_MISSION);
  const ending = `community${isSynthetic && missions.length > 1 ? '-with-SYNTHETIC' : ''}.zip`;
  return { fileName: exportFileName(missions, ending), mediaType: 'application/zip', records, isSynthetic, stream };
}
