import type { Readable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';
import type { Database } from '../../../db/database.js';
import { currentRecords } from '../../model/current-records.js';
import { guardFormula } from '../../model/formula-guard.js';
import type { Dataset } from '../dataset.js';
import type { Snapshot } from '../snapshot.js';
import { inTurns } from '../table.js';
import { oneLine, zipOf } from '../zip.js';
import type { ArchiveTable } from './archive-table.js';
import type { DatasetDescription } from './dataset-description.js';
import { metadata } from './eml.js';
import { eventIds, eventTable } from './events.js';
import { measurementTable } from './measurements.js';
import { metafile } from './meta.js';
import { identified, occurrenceTable } from './occurrences.js';

/** A Darwin Core Archive, of a dataset that nothing blocks. */
export async function darwinCoreZip(
  db: Database,
  dataset: Dataset,
  snapshot: Snapshot,
  description: DatasetDescription,
): Promise<Readable> {
  const ids = eventIds(dataset);
  const said = currentRecords(db.scans).select(['sample_id', 'station', 'depth', 'gear']).distinct();
  const core = eventTable(dataset, ids, await said.where('mission_id', '=', dataset.mission.id).execute());
  const extensions = [
    occurrenceTable(dataset, identified(snapshot, ids)),
    measurementTable(dataset.samples, ids, identified(snapshot, ids)),
  ];
  return zipOf({
    'meta.xml': metafile(core, extensions),
    'eml.xml': metadata(description, dataset),
    ...Object.fromEntries([core, ...extensions].map((table) => [table.file, lines(table)])),
  });
}

async function* lines({ terms, rows }: ArchiveTable): AsyncGenerator<string> {
  yield stringify([[...terms]]);
  for await (const turn of inTurns(rows))
    yield stringify(turn, { cast: { string: (text) => guardFormula(oneLine(text)) } });
}
