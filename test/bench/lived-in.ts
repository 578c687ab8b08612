import { cpSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { type DatabaseLocation, openDatabase, sqliteFile } from '../../src/db/open.js';
import { columnNames } from '../../src/plankton/exploring/columns.js';
import { RecordSearch } from '../../src/plankton/exploring/record-search.js';
import { currentRecords } from '../../src/plankton/model/current-records.js';
import { Missions } from '../../src/plankton/model/missions.js';
import { RecordHistory } from '../../src/plankton/model/record-history.js';
import { Taxa } from '../../src/plankton/model/taxa.js';
import { TaxonList } from '../../src/plankton/model/taxon-list.js';
import { asReleaseOne } from '../support/old-install.js';
import { scratchFolder } from '../support/scratch.js';
import { millionRecords } from './cruises.js';

/** A copy of the large install that has been lived in. */
export async function livedIn() {
  const data = scratchFolder();
  cpSync((await millionRecords()).data, data, { recursive: true });
  await liveIn({ data });
  return data;
}

/** Gives an install a list of 5,000 names, a tenth of its samples and 100 records corrected, and a merge. */
export async function liveIn(location: DatabaseLocation) {
  const db = await openDatabase(location);
  const taxa = await new RecordSearch(db).taxa();
  const names = Array.from({ length: 5000 }, (_, at) => taxa[at]?.name ?? `Taxon ${at}`);
  const listed = names.map((name, at) => ({ name, code: String(at), aphia_id: 100_000 + at }));
  await new TaxonList(db).replace('taxa.csv', listed);
  await (await new Taxa(db).get(taxa[0].id)).mergeInto(taxa[1], 1);
  const { samples } = await new Missions(db).get(1);
  const tenth = (await samples.all()).filter((_, at) => at % 10 === 0);
  await samples.addDetails(new Map(tenth.map(({ id }) => [id, { latitude: 44, longitude: -63, volume_filtered: 30 }])));
  for (let recordId = 1; recordId <= 100; recordId++) {
    await new RecordHistory(db).correct(1, { recordId, reason: 'Recounted', taxon: 'Oithona', value: 0.5 });
  }
  await db.destroy();
}

/** The large install's records in release 1.0.0's tables, where each is one wide row. */
export async function inOneTable() {
  const [source, data] = [(await millionRecords()).data, scratchFolder()];
  await asReleaseOne({ data });
  const db = await openDatabase({ data: source });
  const records = currentRecords(db).selectAll().compile().sql;
  await db.destroy();
  const own = columnNames.filter((name) => !['mission', 'file', 'sheet'].includes(name));
  const copied = ['id', 'revision_id', 'mission_id', ...own].map((name) => `"${name}"`).join();
  const handle = new Sqlite(sqliteFile(source));
  handle.prepare('attach ? as old').run(sqliteFile(data));
  handle.exec(`insert into old.missions select id, name, state, description from missions;
    insert into old.imports select id, key, user_id, file, sheet, state, host, pid, touched_at, report from imports;
    insert into old.revisions select id, import_id, mission_id, state, added, updated, unchanged, withdrawn from revisions;
    insert into old.records (${copied}, ordinal) select ${copied}, 0 from (${records})`);
  handle.close();
  return data;
}
