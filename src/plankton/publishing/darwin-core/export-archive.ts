import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';
import { ZipFile } from 'yazl';
import { Refusal } from '../../../base/refusal.js';
import type { Database } from '../../../db/database.js';
import { guardFormula } from '../../model/formula-guard.js';
import { type ExportFile, exportFileName, outputStream } from '../export-file.js';
import { type SeenSample, SeenSamples } from '../seen-samples.js';
import { type Snapshot, takeSnapshot } from '../snapshot.js';
import { inTurns } from '../table.js';
import type { ArchiveTable } from './archive-table.js';
import type { DatasetDescription } from './dataset-description.js';
import { datasetDescription } from './descriptions.js';
import { metadata } from './eml.js';
import { eventTable } from './events.js';
import { measurementTable } from './measurements.js';
import { metafile } from './meta.js';
import { occurrenceTable } from './occurrences.js';
import { describeUnfit, unfitAmong } from './unfit-samples.js';

export const nothingToPublish = (): Refusal => new Refusal('This mission has no records to publish.');

/** A mission as a Darwin Core Archive. One that would be invalid is refused, before the first byte. */
export async function exportArchive(db: Database, missionId: number, given?: DatasetDescription): Promise<ExportFile> {
  const description = given ?? (await datasetDescription(db, missionId));
  const snapshot = await takeSnapshot(db, { filters: [], missionId });
  if (snapshot.count === 0) throw nothingToPublish();
  const samples = await samplesIn(snapshot);
  const unfit = unfitAmong(samples);
  if (unfit.length > 0) throw new Refusal(describeUnfit(unfit));
  if (!description) {
    const remedy = "Give them on the mission's page, or to ringnet export with --description.";
    throw new Refusal(`OBIS needs the dataset's title, abstract, contact and citation. ${remedy}`);
  }
  return {
    fileName: exportFileName(snapshot.missions, 'dwca.zip'),
    mediaType: 'application/zip',
    records: snapshot.count,
    stream: zip(description, eventTable(samples), [occurrenceTable(snapshot), measurementTable(snapshot)]),
  };
}

async function samplesIn(snapshot: Snapshot): Promise<SeenSample[]> {
  const samples = new SeenSamples();
  for await (const record of snapshot.records()) samples.note(record);
  return samples.inOrder();
}

function zip(description: DatasetDescription, core: ArchiveTable, extensions: ArchiveTable[]): Readable {
  const [archive, file] = [new ZipFile(), outputStream()];
  const fail = (error: Error): unknown => file.destroy(error);
  archive.on('error', fail).outputStream.pipe(file);
  archive.addBuffer(Buffer.from(metafile(core, extensions)), 'meta.xml');
  archive.addBuffer(Buffer.from(metadata(description)), 'eml.xml');
  for (const table of [core, ...extensions]) {
    const content = Readable.from(lines(table), { objectMode: false }).on('error', fail);
    file.on('close', () => content.destroy());
    archive.addReadStream(content, table.file);
  }
  archive.end();
  return file;
}

// Some readers of archives take every line for a row, even within quotes.
const oneLine = (text: string): string => guardFormula(text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' '));

async function* lines({ terms, rows }: ArchiveTable): AsyncGenerator<string> {
  yield stringify([[...terms]]);
  for await (const turn of inTurns(rows)) yield stringify(turn, { cast: { string: oneLine } });
}
