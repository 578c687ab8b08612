import { monthNumber } from '../../../sheets/values/date.js';
import { parseDegrees } from '../../../sheets/values/degrees.js';
import { headerWords } from '../../../sheets/values/header.js';
import { findRate } from '../../../sheets/values/unit.js';
import type { Cell } from '../../../sheets/workbook.js';
import type { Role } from '../../model/mapping.js';
import {
  canBeDate,
  fullHeader,
  isEmpty,
  isNumber,
  isWords,
  isWrittenAsDate,
  type Line,
  LONGEST_HEADER,
  mostly,
  plainText,
  roughNumber,
} from '../table/table.js';
import { namesPlankton } from './taxa.js';

const choices = (list: string): string => list.trim().split(/\s+/).join('|').replaceAll('_', ' ?');
const has = (list: string): RegExp => new RegExp(`\\b(?:${choices(list)})\\b`);
/** The whole header, but for words such as "ID" that add nothing. */
const is = (list: string): RegExp =>
  new RegExp(
    `^(?:(?:object|sampling|sample|parent|id|no?|nr|num|numero|code|nom|de|du|d|la) )*(?:${choices(list)})(?: ?(?:id|no?|nr|num|number|nummer|name|code|label|identifier))*$`,
  );
const between = (low: number, high: number) => (cell: Cell) => {
  const number = roughNumber(cell) ?? Number.NaN;
  return number >= low && number <= high;
};
const isAngle = (limit: number) => (cell: Cell) =>
  Math.abs(parseDegrees(plainText(cell)) ?? roughNumber(cell) ?? Number.NaN) <= limit;
const isShare = (cell: Cell): boolean => between(1e-9, 1)(cell) || /^1 ?\/ ?\d+$|%$/.test(plainText(cell));

const SURROUNDINGS =
  has(`temp\\w* sst sss sal salin\\w* salz\\w* psal psu salt chla? chloroph[iy]ll?\\w* cloro(?:fila)? fluor\\w* ph(?:a)?eo(?:pig|phy)\\w* oxyg\\w*
  sauerstoff o2 do ph nitr[ai]t\\w* no[23x] nh4 po4 sio[24] phosph\\w* silica\\w* ammoni[au]m? nutrients? tn tp doc poc turb turbid\\w*
  secchi cond conductivity sigma\\w* pressure par wind\\w* cloud\\w* weather tide wave ice mld alkalinity speed distance
  duration flow\\w* revs? revolutions wire angle heading elevation altitude length width diameter area esd measured
  rain\\w* precip\\w* moon lunar light irradiance discharge tds tss spm orp di[cnp] srp uncertainty precision
  bathy\\w* sounding (?:bottom|bot|btm|water|station|sea_floor|site|lake|layer)_depth wassertiefe`);
const FIGURES = has(
  'richness shannon simpson pielou evenness diversity index ratio sd se std\\w* variance (?:n|no|number)_(?:of_)?(?:taxa|species)',
);

const LABELS = is('order block plot jar vial round run row record obs serial seq week days doy julian(?:_day)? season');
const WATERS = 'lake reservoir pond river water_body';
/** A volume under such a header is of the animals, or of what was put under the microscope. */
const NOT_FILTERED = has('ml ul μl cc settled displace\\w* cells? bio analys\\w* sub_sample aliquot counted chamber');

/** The first rule whose header and cells both fit gives the role. */
const RULES: readonly [Role, RegExp, ((cell: Cell) => boolean)?][] = [
  [
    'aphia_id',
    has('\\w*aphia\\w* worms\\w* lsid (?:scientific|accepted)_name_(?:usage_)?id'),
    (cell) => /\d$/.test(plainText(cell)),
  ],
  ['taxon_code', is('ncode tsn itis(?:_tsn)? (?:tax(?:on|a|onomic)|species|spp?)_(?:code|id|key)')],
  [
    'comment',
    has('comments? commentaires? remarks? remarques? notes? bemerkung(?:en)? kommentar observaciones'),
    isWords,
  ],
  ['stage', has('stages? life_stage stade stadium estadio life_history \\w*stadium')],
  ['sex', is('sexe?o? gender geschlecht')],
  ['size_fraction', has('size_(?:fraction|class|range|group) classe_de_taille grossenklasse')],
  ['modifier', is('modifier (?:identification_)?qualifier sflag species_flag')],
  ['left_out', is('size_(?:value|unit)')],
  ['unit', is('(?:measurement_|m|value_|result_)?units? unites? einheit unidad(?:es)?'), isWords],
  [
    'measure',
    is('(?:measurement|organism_quantity|quantity|value)_type measure param(?:eter|etre)? variable'),
    isWords,
  ],
  ['genus', is('genus genera genre gattung genero'), isWords],
  ['species', is('species spp? especes? especies? specie art(?:en)? (?:specific|species)_epithet epithet'), isWords],
  [
    'higher_taxon',
    is(
      'kingdom phylum division (?:sub|infra)?(?:class|order) classe klasse ordre ordnung famil(?:y|le|ie|ia) (?:\\w+_)?(?:group|groupe|gruppe|grupo)',
    ),
    isWords,
  ],
  ['left_out', has('rank authors?(?:hip)? authority status hierarchy lineage by analyst vernacular common'), isWords],
  [
    'taxon',
    has(
      'tax(?:on|a|ons|onomy|onomic) taxon_name sci(?:entific)?_name latin\\w* organism(?:s|e|o|us)? species scientifique artname wissenschaftlicher annotation_category (?:accepted|valid)_name',
    ),
    isWords,
  ],
  ['mission', is('mission cruise campaign campagne campana survey voyage expedition reise fahrt crucero')],
  ['date', has('\\w*date date_time datum fecha'), canBeDate],
  ['date', has('time timestamp day jour data collected sampled'), isWrittenAsDate],
  ['year', is('(?:visit_)?(?:year|yr|yyyy|annee|an|jahr|ano)(?:_(?:utc|gmt|local))?'), between(0, 2200)],
  [
    'month',
    is('(?:month|mon?|mm|mois|monat|mes)(?:_(?:utc|gmt|local))?'),
    (cell) => monthNumber(plainText(cell)) <= 12,
  ],
  ['day', is('(?:day|dd|jour|tag|dia)(?:_(?:utc|gmt|local))?'), between(1, 31)],
  ['time', has('time hour heure uhrzeit zeit hora')],
  ['latitude', has('\\w*latitude latitud lat breite(?:ngrad)?'), isAngle(90)],
  ['longitude', has('\\w*longitude longitud long? lng lange(?:ngrad)?'), isAngle(360)],
  [
    'depth',
    has('\\w*depth\\w* profondeur prof \\w*tiefe profundidade? z(?:min|max)? stratum layer'),
    (cell) => /\d|^surf/i.test(plainText(cell)),
  ],
  ['volume_filtered', has('vol(?:umen?)?(?:_filt\\w*)? filtered'), isNumber],
  ['split_fraction', has('split fraction aliquot sub_sample proportion sorted examined'), isShare],
  ['size_fraction', is('fraction size'), isWords],
  ['sample', is('samples? samp echantillon proben? muestra amostra (?:material|field)_sample event_id')],
  ['sample', /^(?!.*\b(?:sub|type|method)\b).* sample (?:id|code|no|number)$/],
  [
    'station',
    is(`stations? stn? sta est site location locality lieu estacion estacao standort messstelle point ${WATERS}`),
  ],
  ['event', is('cast event ctd(?:_cast)? operation deployment profile')],
  ['tow', is('tow haul hol trait lance')],
  ['gear', has('gear mesh net_type engin maille maschenweite gerat protocol instrument')],
  [
    'sample_part',
    is(
      'rep replicate? replikat net filet netz bottle niskin sub_sample transect line treatment tank mesocosm enclosure quadrat day_night',
    ),
  ],
];

export const NOT_PLANKTON = 'It describes the water or the sampling, and is not an amount of plankton.';

/** What a line holds, going by a header that says so, in English, French, German or Spanish. */
export function roleByHeader(line: Line): Role | undefined {
  if (namesPlankton(line.header) && mostly(line, isNumber)) return undefined;
  const words = bareWords(line.header);
  if (isSurroundings(line.header)) return 'left_out';
  const [role] = RULES.find(([, header, fits]) => header.test(words) && (!fits || mostly(line, fits))) ?? [];
  if (role === 'volume_filtered' && !/filt/.test(words) && isOfCatch(fullHeader(line))) return 'left_out';
  return role ?? (!isEmpty(line) && mostly(line, isWrittenAsDate) ? 'date' : undefined);
}

/** The role that a header asks for, whatever is under it. */
export function roleAskedBy(header: string): Role | undefined {
  return roleByHeader({ header, cells: [] });
}

export function isSurroundings(header: string): boolean {
  return SURROUNDINGS.test(bareWords(header)) || FIGURES.test(bareWords(header)) || /°C/.test(header);
}

/** Numbers under such a header tell things apart, and do not count them. */
export function namesLabel(header: string): boolean {
  return LABELS.test(bareWords(header)) || /\bid$/.test(bareWords(header));
}

/** A lake, as against a station on it. */
export function namesWaterBody(header: string): boolean {
  return is(WATERS).test(bareWords(header));
}

function isOfCatch(header: string): boolean {
  return findRate(header) !== undefined || NOT_FILTERED.test(headerWords(header));
}

function bareWords(header: string): string {
  return headerWords(header.slice(0, LONGEST_HEADER).replace(/(?<=.)[([].*/, '')).replace(/ (?:m|m3)$/, '');
}
