const TOW = {
  MISSION: 'M24',
  DATE: '2024-04-03',
  STN: 'HL_02',
  'TOW#': '1-1',
  GEAR: 202,
  EVENT: 2,
  SAMPLEID: 700101,
  DEPTH: 140,
};
const SHARE = { ANALYSIS: 1, SPLIT: 2, ALIQUOT: 0.1, SPLIT_FRACTION: 0.025 };
const COUNT = {
  TAXA: 'Calanus finmarchicus',
  NCODE: 58,
  STAGE: 30,
  SEX: 2,
  DATA_VALUE: 12,
  PROC_CODE: 20,
  WHAT_WAS_IT: 1,
};

/** A header, and a valid zooplankton row for each set of changes. A column set to `undefined` is left out. */
export function zooplanktonRows(...changes) {
  const rows = changes.map((change) => ({ ...TOW, ...SHARE, ...COUNT, ...change }));
  const header = Object.keys(rows[0]).filter((name) => rows[0][name] !== undefined);
  return [header, ...rows.map((row) => header.map((name) => row[name] ?? null))];
}
