const term = (collection: string, code: string): string =>
  `http://vocab.nerc.ac.uk/collection/${collection}/current/${code}/`;

/** What is measured, in the NERC vocabulary P01. */
export const types = {
  count: term('P01', 'OCOUNT01'),
  abundance: term('P01', 'SDBIOL01'),
  wet_weight: term('P01', 'OWETBM01'),
  dry_weight: term('P01', 'ODRYBM01'),
  volume: term('P01', 'CVOLZZ01'),
  wet_weightPerVolume: term('P01', 'SDBIOL04'),
  dry_weightPerVolume: term('P01', 'SDBIOL09'),
  abundancePerArea: term('P01', 'ABIOLA01'),
  shareCounted: term('P01', 'SSAMPC01'),
  lifeStage: term('P01', 'LSTAGE01'),
  sex: term('P01', 'ENTSEX01'),
  volumeSampled: term('P01', 'VOLWBSMP'),
  meshSize: term('P01', 'MSHSIZE1'),
  mouthArea: term('P01', 'MTHAREA1'),
  instrument: term('P01', 'NMSPINST'),
  seaFloorDepth: term('P01', 'MBANZZZZ'),
} as const;

export const DIMENSIONLESS = term('P06', 'UUUU');
export const NOT_APPLICABLE = term('P06', 'XXXX');

const UNITS = new Map(
  Object.entries({
    ...{ '#': 'UUUU', '#/m3': 'UPMM', '#/l': 'UCPL', '#/ml': 'UCML', '#/m2': 'PMSQ', '%': 'UPCT' },
    ...{ g: 'UGRM', 'mg/m3': 'UMMC', ml: 'VVML', m3: 'MCUB', m2: 'UMSQ', m: 'ULAA', μm: 'UMIC' },
  }),
);

/** Any word for what is counted becomes `#`, so that `cells/L` and `ind/l` are one unit. */
const plainUnit = (unit: string): string =>
  unit
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^(?:individuals|ind\.?|cells|no\.?)(?=\/|$)/, '#');

/** In P06, if it is one of those known here. */
export function unitId(unit: string | null): string | null {
  const code = UNITS.get(plainUnit(unit ?? ''));
  return code ? term('P06', code) : null;
}

/** For a value that is already per volume or per area. */
export function rateType(measure: string, unit: string | null): string | null {
  const plain = plainUnit(unit ?? '');
  if (plain === '#/m2') return types.abundancePerArea;
  if (!/\/(?:m3|m?l)$/.test(plain)) return null;
  if (plain.startsWith('#')) return types.abundance;
  return measure === 'wet_weight' || measure === 'dry_weight' ? types[`${measure}PerVolume`] : null;
}

// By the words of `codes.ts`. The sixth copepodite stage is the adult.
const STAGES = new Map(
  Object.entries({
    ...{ 'copepodite i': 'S111', 'copepodite ii': 'S117', 'copepodite iii': 'S118', 'copepodite iv': 'S1110' },
    ...{ 'copepodite v': 'S1112', 'copepodite vi': 'S1116', 'copepodite i-v': 'S115', copepodite: 'S115' },
    ...{ adult: 'S1116', nauplius: 'S1130', 'nauplius i-vi': 'S1130', egg: 'S1122', larva: 'S1128', juvenile: 'S1127' },
    ...{ calyptopis: 'S1118', furcilia: 'S1123', megalopa: 'S1167', ephyra: 'S1179', trochophore: 'S1192' },
  }),
);

const SEXES = new Map(
  Object.entries({ male: 'S103', female: 'S102', indeterminate: 'S105', undeterminable: 'S105', unknown: 'S104' }),
);

function valueId(collection: string, codes: ReadonlyMap<string, string>, word: string): string | null {
  const code = codes.get(word.toLowerCase());
  return code ? term(collection, code) : null;
}

export const stageId = (word: string): string | null => valueId('S11', STAGES, word);
export const sexId = (word: string): string | null => valueId('S10', SEXES, word);

export const devices = { net: term('L05', '22'), bottle: term('L05', '30') } as const;
