import { workerData } from 'piscina';
import { explainFullDisk } from '../../base/full-disk.js';
import { asMessage, type Message } from '../../base/message.js';
import { Refusal } from '../../base/refusal.js';
import { openDatabase } from '../../db/open.js';
import type { ListReport } from '../../plankton/reading/lists/list-report.js';
import type { ListOptions } from '../../plankton/reading/lists/read-list.js';
import { loadStationSheet } from '../../plankton/reading/lists/station-sheet.js';
import { loadTaxonList } from '../../plankton/reading/lists/taxon-sheet.js';
import type { SheetFile } from '../../plankton/reading/sheet-file.js';

export type ListTask =
  { list: 'stations'; file: SheetFile; missionId: number; options: ListOptions } | { list: 'taxa'; file: SheetFile };

/** A thrown `Refusal` would lose its class on the way out of the thread. */
export type ListOutcome = { report: ListReport } | { refusal: Pick<Refusal, 'kind'> & Message };

export default async function load(task: ListTask): Promise<ListOutcome> {
  const db = await openDatabase(workerData);
  try {
    if (task.list === 'taxa') return { report: await loadTaxonList(db, task.file) };
    return { report: await loadStationSheet(db, task.missionId, task.file, task.options) };
  } catch (error) {
    const cause = explainFullDisk(error);
    if (!(cause instanceof Refusal)) throw error;
    return { refusal: { ...asMessage(cause), kind: cause.kind } };
  } finally {
    await db.destroy();
  }
}
