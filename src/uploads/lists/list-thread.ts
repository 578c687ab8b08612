import { workerData } from 'piscina';
import { explainFullDisk } from '../../base/full-disk.js';
import { asMessage, type Message } from '../../base/message.js';
import { Refusal } from '../../base/refusal.js';
import { openDatabase } from '../../db/open.js';
import { loadSampleCruise } from '../../plankton/importing/sample-cruise.js';
import { readMatchFile } from '../../plankton/naming/taxon-match-file.js';
import type { ListOptions } from '../../plankton/reading/lists/read-list.js';
import { loadStationSheet } from '../../plankton/reading/lists/station-sheet.js';
import { loadTaxonList } from '../../plankton/reading/lists/taxon-sheet.js';
import type { SheetFile } from '../../plankton/reading/sheet-file.js';

export type ListTask = { file: SheetFile } & (
  | { list: 'stations'; missionId: number; options: ListOptions }
  | { list: 'taxa' | 'matches' }
  | { list: 'sample'; userId: number }
);

/** A thrown `Refusal` would lose its class on the way out of the thread. */
export type ListOutcome<Report> = { report: Report } | { refusal: Pick<Refusal, 'kind'> & Message };

export default async function load(task: ListTask): Promise<ListOutcome<unknown>> {
  const db = await openDatabase(workerData);
  try {
    switch (task.list) {
      case 'stations':
        return { report: await loadStationSheet(db, task.missionId, task.file, task.options) };
      case 'taxa':
        return { report: await loadTaxonList(db, task.file) };
      case 'matches':
        return { report: await readMatchFile(task.file) };
      case 'sample':
        return { report: await loadSampleCruise(db, task.file, task.userId) };
    }
  } catch (error) {
    const cause = explainFullDisk(error);
    if (!(cause instanceof Refusal)) throw error;
    return { refusal: { ...asMessage(cause), kind: cause.kind } };
  } finally {
    await db.destroy();
  }
}
