import { importSheet } from '../../src/plankton/importing/import-sheet.js';
import { currentRecords } from '../../src/plankton/model/current-records.js';
import { Missions } from '../../src/plankton/model/missions.js';
import { csvFile } from './workbooks.js';

const usual = {
  MISSION: 'M1',
  DATE: '2024-04-03',
  STN: 'HL_02',
  'TOW#': '1-1',
  GEAR: 202,
  EVENT: 1,
  SAMPLEID: 'S1',
  DEPTH: 100,
  ANALYSIS: 1,
  SPLIT: 1,
  ALIQUOT: 1,
  SPLIT_FRACTION: 0.5,
  TAXA: 'Calanus',
  NCODE: 58,
  STAGE: '',
  SEX: '',
  DATA_VALUE: 1,
  PROC_CODE: 20,
  WHAT_WAS_IT: 1,
};

/** A zooplankton sheet as CSV. Each row is `[taxon, value]`, then any other cells by header. */
export const zooplanktonFile = (rows, name = 'tows.csv') =>
  csvFile(
    [
      Object.keys(usual),
      ...rows.map(([TAXA, DATA_VALUE, others]) => Object.values({ ...usual, TAXA, DATA_VALUE, ...others })),
    ],
    { name },
  );

/** Enough rows to take several batches, all with this value. */
export const manyRows = (value, length = 2500) => Array.from({ length }, (_, index) => [`Taxon ${index}`, value]);

export const importFile = (db, path, request = {}) =>
  importSheet(db, { file: { path, name: path.split(/[\\/]/).at(-1) }, userId: 1, ...request });

export const importRows = (db, rows, request = {}) => importFile(db, zooplanktonFile(rows), request);

export const tallyOf = ({ added, updated, unchanged, withdrawn }) => ({ added, updated, unchanged, withdrawn });

export const everyRecord = (db) => currentRecords(db).selectAll().orderBy('id').execute();

/** The visible records as sorted `taxon value` strings. */
export const counts = async (db) => (await everyRecord(db)).map(({ taxon, value }) => `${taxon} ${value}`).sort();

export const missionOf = (db, id = 1) => new Missions(db).get(id);

const usualBottle = {
  ...{ MISSION_ID: 'M1', EVENT_ID: 7, STATION_NAME: 'HL_02', DATE: '2024-04-03', SAMPLE_ID: 'S1', APHIA_ID: '' },
  ...{ TAXONOMIC_NAME: '', MODIFIER: '', CELLS_LITRE: 1, LIFE_HISTORY_SEQ: '', CERTAINTY: '', COMMENTS: '' },
};

/** A phytoplankton sheet, with rows as `zooplanktonFile` takes them. */
export const bottleFile = (rows) =>
  csvFile([
    Object.keys(usualBottle),
    ...rows.map(([TAXONOMIC_NAME, CELLS_LITRE, others]) =>
      Object.values({ ...usualBottle, TAXONOMIC_NAME, CELLS_LITRE, ...others }),
    ),
  ]);

/** Another lab's sheet of cells per litre, and its mapping. `roles` is by header. */
export function mappedFile(layout, roles, rows) {
  const columns = Object.entries(roles).map(([header, role]) => ({
    ...{ header, role },
    ...(role === 'value' && { measure: 'concentration', unit: 'cells/L' }),
  }));
  return {
    path: csvFile([Object.keys(roles), ...rows]),
    mapping: { version: 1, layout, columns, sampleRows: [], taxonRows: [] },
  };
}
