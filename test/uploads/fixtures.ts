import { readdirSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { Backlog } from '../../src/jobs/backlog.js';
import { currentRecords } from '../../src/plankton/model/current-records.js';
import { Files } from '../../src/uploads/store/files.js';
import { Folder, uploadFolder } from '../../src/uploads/store/folder.js';

export const ME = 1;
export const STRANGER = 2;

export const sent = (content, name = 'counts.csv') => new File([content], name);

export const storedFiles = ({ data }) => readdirSync(uploadFolder(data));

export const pathOf = ({ data }, file) => path.join(uploadFolder(data), file);

/** What a job gets, for running one in the test's own thread. */
export const contextOf = (db, settings, store = new Folder(uploadFolder(settings.data))) => ({
  db,
  settings,
  files: new Files(db, { data: settings.data, store }),
  backlog: new Backlog(db),
});

export const photo = (format, width = 1200, height = 600) =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } })
    .toFormat(format)
    .toBuffer();

export async function addMission(db) {
  const mission = db.insertInto('missions').values({ name: 'HUD2021', state: 'listed' }).returning('id');
  return (await mission.executeTakeFirstOrThrow()).id;
}

/** A phytoplankton sheet with one record a row. */
export function countsCsv(rows, { mission = 'HUD2021', date = '2021-09-17' } = {}) {
  const header =
    'MISSION_ID,EVENT_ID,STATION_NAME,DATE,SAMPLE_ID,APHIA_ID,TAXONOMIC_NAME,MODIFIER,CELLS_LITRE,LIFE_HISTORY_SEQ,CERTAINTY,COMMENTS';
  const line = (_, i) => `${mission},1,HL_02,${date},${5000 + Math.floor(i / 50)},,Taxon ${i % 50},,${i + 1},,,`;
  return `${[header, ...Array.from({ length: rows }, line)].join('\n')}\n`;
}

export const valuesIn = async (db) =>
  (await currentRecords(db).select('value').orderBy('value').execute()).map(({ value }) => value);

/** What `countsCsv(rows)` holds. */
export const valuesUpTo = (rows) => Array.from({ length: rows }, (_, i) => i + 1);
