// English: it writes a sheet, as a lab would.
import { setImmediate } from 'node:timers/promises';
import { SYNTHETIC_MISSION, SYNTHETIC_SHEET } from '../model/mission.js';
import { WHOLE_SAMPLE_CODE } from '../model/record.js';
import type { SampleDetails } from '../model/sample.js';
import { syntheticTaxa } from './synthetic-taxa.js';

const TITLE = 'Synthetic cruise made by Ringnet. These are not real observations.';
const HEADER = `MISSION DATE STN TOW# GEAR EVENT SAMPLEID DEPTH ANALYSIS SPLIT ALIQUOT SPLIT_FRACTION
  TAXA NCODE STAGE SEX DATA_VALUE PROC_CODE WHAT_WAS_IT`.split(/\s+/);
/** Across the Scotian Shelf: each line's name, and the latitude and longitude of its two ends. */
const LINES = [
  ['BBL', 43.25, -65.48, 41.87, -65.35],
  ['HL', 44.4, -63.45, 42.53, -61.4],
  ['LL', 45.83, -59.85, 43.78, -57.83],
] as const;
/** Square metres, for a ring 75 cm across. */
const NET_MOUTH = 0.44;
const FIRST_SAMPLE = 900_001;
/** Metres, from the coast to the slope. */
const DEPTHS = [65, 142, 255, 90, 480, 1000];
const TOWS = LINES.length * DEPTHS.length;
const TOWS_A_DAY = 2;

/** NCODE, the usual count near the coast and offshore, and the stages that are told apart. */
const SMALL_ANIMALS: [string, number, number, number, number[]?][] = [
  ['Calanus finmarchicus', 58, 9, 14, [25, 26, 27, 28, 29, 30]],
  ['Metridia longa', 68, 1, 7],
  ['Centropages typicus', 92, 24, 3],
  ['Centropages hamatus', 91, 6, 0.3],
  ['Clausocalanus', 96, 0.4, 16],
  ['Microcalanus', 121, 2, 9],
  ['Oithona atlantica', 125, 1, 11],
  ['Oithona similis', 127, 90, 55],
  ['Paracalanus', 134, 28, 12],
  ['Pseudocalanus', 138, 36, 4],
  ['Temora longicornis', 147, 18, 0.3],
  ['Copepoda', 150, 8, 6, [37, 144]],
  ['Euphausiidae', 180, 1, 2, [55, 20, 58]],
  ['Bivalvia', 210, 5, 0.3, [68]],
  ['Limacina', 226, 3, 6],
  ['Oikopleura', 8, 7, 3],
];
/** NCODE, the usual count, and the wet weight of one. */
const LARGE_ANIMALS: [string, number, number, number][] = [
  ['Parasagitta elegans', 2716, 7, 0.007],
  ['Pleurobrachia pileus', 693, 1, 0.4],
  ['Thalia democratica', 666, 2, 0.25],
];

type Cells = (string | number | Date | null)[];

interface CruiseOptions {
  /** Rows of data. By default, as many as one visit to each station gives, and then with AphiaIDs. */
  rows?: number;
  seed?: number;
}

/** Writes an AZMP zooplankton workbook of made-up counts. The same options give the same cells. */
export async function writeSyntheticCruise(file: string, { rows, seed = 1 }: CruiseOptions = {}): Promise<void> {
  const { default: ExcelJS } = await import('exceljs');
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ filename: file, useStyles: true, useSharedStrings: true });
  const sheet = workbook.addWorksheet(SYNTHETIC_SHEET);
  sheet.columns = HEADER.map((name) => ({
    width: name === 'TAXA' ? 24 : 16,
    style: name === 'DATE' ? { numFmt: 'yyyy-mm-dd' } : {},
  }));
  const aphiaIds =
    rows === undefined
      ? new Map<unknown, number>(syntheticTaxa.map(({ name, aphia_id }) => [name, aphia_id]))
      : undefined;
  const withId = (cells: Cells): Cells =>
    aphiaIds ? [...cells, aphiaIds.get(cells[HEADER.indexOf('TAXA')]) ?? null] : cells;
  for (const cells of [[TITLE], aphiaIds ? [...HEADER, 'APHIA_ID'] : HEADER]) sheet.addRow(cells).commit();
  const random = seededRandom(seed);
  let left = rows ?? Number.POSITIVE_INFINITY;
  for (let tow = 0; rows === undefined ? tow < TOWS : left > 0; tow++) {
    for (const cells of towRows(tow, random)) if (left-- > 0) sheet.addRow(withId(cells)).commit();
    // The zip is written only while this waits.
    await setImmediate();
  }
  await workbook.commit();
}

/** What the ship would have logged of one visit to each station, by the sample's name. */
export function syntheticTows(): Map<string, SampleDetails> {
  const tows = LINES.flatMap(([, latitude, longitude, lastLatitude, lastLongitude]) =>
    DEPTHS.map((depth, place) => {
      const along = (from: number, to: number): number =>
        +(from + ((to - from) * place) / (DEPTHS.length - 1)).toFixed(4);
      const position = { latitude: along(latitude, lastLatitude), longitude: along(longitude, lastLongitude) };
      return {
        ...position,
        time: place % TOWS_A_DAY ? '16:25' : '07:40',
        volume_filtered: +(depth * NET_MOUTH).toFixed(1),
      };
    }),
  );
  return new Map(tows.map((details, tow) => [String(FIRST_SAMPLE + tow), details]));
}

function towRows(tow: number, random: () => number): Cells[] {
  const place = tow % DEPTHS.length;
  const station = `${LINES[Math.floor(tow / DEPTHS.length) % LINES.length]?.[0]}_0${place + 1}`;
  const date = new Date(Date.UTC(2024, 3, 8 + (Math.floor(tow / TOWS_A_DAY) % 240)));
  const where = [
    SYNTHETIC_MISSION,
    date,
    station,
    `${tow + 1}-1`,
    202,
    tow * 3 + 2,
    FIRST_SAMPLE + tow,
    DEPTHS[place] ?? null,
  ];
  const around = (usual: number): number => usual * Math.exp((random() + random() + random() - 1.5) * 1.6);
  const counts = smallAnimals(place / (DEPTHS.length - 1), around, random() < 0.5 ? 0.0625 : 0.125);
  return [...counts, ...largeAnimalsAndWeights(around, tow % 7 === 4)].map((what) => [...where, ...what]);
}

function* smallAnimals(offshore: number, around: (usual: number) => number, aliquot: number): Generator<Cells> {
  for (const [taxon, code, coast, slope, stages = [null]] of SMALL_ANIMALS) {
    for (const stage of stages) {
      const count = Math.round(around(coast + (slope - coast) * offshore));
      if (count > 0) yield [1, 4, aliquot, aliquot / 16, taxon, code, stage, stage === 30 ? 2 : null, count, 20, 1];
    }
  }
}

function* largeAnimalsAndWeights(around: (usual: number) => number, hasJelly: boolean): Generator<Cells> {
  const weighed = (weight: number): number => Number(weight.toFixed(4));
  const whole = (taxon: string, code: number, ...value: number[]): Cells => [
    1,
    0,
    1,
    1,
    taxon,
    code,
    null,
    null,
    ...value,
  ];
  let large = 0;
  for (const [taxon, code, usual, each] of LARGE_ANIMALS) {
    const count = Math.floor(around(usual));
    const weight = weighed(count * around(each));
    large = weighed(large + weight);
    if (count > 0) yield* [whole(taxon, code, count, 21, 1), whole(taxon, code, weight, 21, 2)];
  }
  const small = weighed(around(14));
  const code = Number(WHOLE_SAMPLE_CODE);
  yield whole('large_biomass', code, large, 21, 2);
  yield whole('small_biomass', code, hasJelly ? -4 : small, 22, 2);
  yield whole('totwt', code, hasJelly ? -4 : weighed(large + small), 23, 2);
  yield [1, 1, 1, 0.5, 'dry_weight', code, null, null, weighed(small * around(0.05)), 50, 3];
}

function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}
