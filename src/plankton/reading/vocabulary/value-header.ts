import { headerWords } from '../../../sheets/values/header.js';
import { findRate, type Rate } from '../../../sheets/values/unit.js';
import type { Measure } from '../../model/record.js';
import { LONGEST_HEADER } from '../table/table.js';
import { isBinomial } from './taxa.js';

const word = (pattern: string): RegExp => new RegExp(`(?<![\\p{L}\\d])(?:${pattern})(?![\\p{L}\\d])`, 'giu');

/** The first that matches decides. */
const MEASURE_WORDS: readonly [Measure, RegExp][] = [
  ['percent', word('%|percent(?:age)?|pct|pourcentage|prozent|porcentaje|rel(?:ative)?\\.? abund\\p{L}*')],
  ['biomass', word('biomass?[ae]?|carbon(?: content)?|bm')],
  ['dry_weight', word('dry ?(?:weight|wt|mass)|dw|poids sec|trocken(?:gewicht|masse)|peso seco')],
  ['wet_weight', word('wet ?(?:weight|wt|mass)|ww|poids (?:humide|frais)|(?:nass|frisch)gewicht|peso h[uú]medo')],
  ['volume', word('bio ?vol(?:umen?)?')],
  ['count', word('(?:raw|cell|total)?count(?:s|ed)?|cnt|comptage|effectifs?|anzahl|antal|conteo|recuento|tally')],
  [
    'concentration',
    word('ab[uo]nd(?:an[cz]\\p{L}*)?|abun|dens(?:it\\p{L}+|idade?)?|conc(?:entra\\p{L}+)?|dichte|konzentration'),
  ],
  ['count', word('individu\\p{L}*|inds?|specimens|cells|n(?:um(?:ber)?s?|o|r|b|ombre)?(?= *$| of | d.ind| ind)|#|qty')],
];
const AMOUNT = word('values?|valeur|valor|wert|quantity|amount|results?');
const BARE_UNIT = /[([] *([kmµμu]?g(?: ?(?:c|dw|ww))?|[mµμu]l|[cmµμu]m[3³]) *[)\]]|(?<= )([mµμ]?g|ml)$/i;
const STEP = '(?:VI|IV|V|I{1,3}|[1-6])';
const STAGE = word(
  `(?:(?:stages?|stade|copepodites?|cop\\.?) ?C?|[CN])${STEP}(?: ?[-–+/] ?[CN]?${STEP})?(?=[FM]?\\b)|${STEP}[-–]${STEP}$|(?:VI|IV|V|I{1,3})$|adult[eos]*|ad\\.?$`,
);
const YOUNG = word('naupli(?:i|us)|copepodi[td]e?s?|juv(?:eniles?|\\.)?|larvae?|eggs?|furcilia|calyptopis');
const FEMALE = word('fem(?:ales?|elles?|\\.)?|weibchen|hembras?|♀|(?<!(?:sp\\.?|species|type) )A?F$');
const MALE = word('m[aâ]les?|männchen|machos?|♂|(?<!(?:sp\\.?|species|type) )A?M$');

/** What a header says about the numbers under it. */
export interface ValueHeader {
  measure?: Measure;
  unit?: string;
  stage?: string;
  sex?: string;
  /** It has a word for an amount, even if only "value". */
  isAmount: boolean;
  /** The rest, which in a wide sheet is the taxon. */
  name: string;
}

/** `Calanus_finmarchicus_CV_(ind/m3)` is a concentration in ind/m3 of Calanus finmarchicus, stage CV. */
export function readValueHeader(text: string): ValueHeader {
  const header = text.slice(0, LONGEST_HEADER);
  const rate = findRate(header) ?? findRate(header.replace(/(?<=(?:abund|dens|conc|num)\w*)[_ ](?=m[23]$)/i, ' per '));
  // In `daphnia.gm2` the dot only joins the unit on, but in `Acartia.sp.gm2` it belongs to the name.
  let rest = spaced(rate?.rest.replace(/(?<=\p{L}{5})\.$/u, '') ?? header);
  const take = (pattern: RegExp): string | undefined => {
    const [found] = rest.match(pattern) ?? [];
    if (found) rest = trimmed(rest.replace(pattern, ' '));
    return found;
  };
  const bareUnit = take(BARE_UNIT)?.replace(/[()[\]]/g, '');
  const [named] = MEASURE_WORDS.filter(([, pattern]) => take(pattern)).map(([measure]) => measure);
  const saysValue = take(AMOUNT) !== undefined;
  rest = rest.replace(/\b(C(?:VI|IV|V|[4-6]))([FM])$/, '$1 $2');
  const [isFemale, isMale] = [rest.match(FEMALE), rest.match(MALE)];
  const sex =
    Boolean(isFemale) === Boolean(isMale)
      ? undefined
      : take(isFemale ? FEMALE : MALE) && (isFemale ? 'female' : 'male');
  // "Fish eggs" is a name in its own right.
  const stage = take(STAGE) ?? (isBinomial(rest) || rest.replace(YOUNG, '') === '' ? take(YOUNG) : undefined);
  const unit = unitOf(named, rate, bareUnit?.trim());
  const measure = measureOf(named, unit);
  return { measure, unit, stage, sex, isAmount: saysValue || measure !== undefined, name: rest };
}

function unitOf(named: Measure | undefined, rate: Rate | undefined, bare: string | undefined): string | undefined {
  if (!rate) return named === 'percent' ? '%' : bare;
  const isOfIndividuals = named === undefined || named === 'count' || named === 'concentration';
  return `${rate.amount || bare || (isOfIndividuals ? 'ind' : '')}/${rate.space}`;
}

function measureOf(named: Measure | undefined, unit = ''): Measure | undefined {
  if (/\b(?:ind|cells|colon\w+|units|filaments|eggs|larvae|naupli\w+)\//i.test(unit)) return 'concentration';
  if (/^[\de^ ]*(?:[mµμu]l|cc|[cmµμu]m[3³])/i.test(unit)) return 'volume';
  if (/^[\de^ ]*[kmµμunp]?g/i.test(unit)) return named === 'dry_weight' || named === 'wet_weight' ? named : 'biomass';
  return named === 'count' && unit.includes('/') ? 'concentration' : named;
}

/** Programs put underscores, dots or capitals where a person typed spaces. */
function spaced(header: string): string {
  const text = header
    .replaceAll('_', ' ')
    .replace(/[（）［］]/g, (bracket) => bracket.normalize('NFKC'))
    .replace(/(\p{Ll}{3})(?=\p{Lu}\p{Ll})/gu, '$1 ');
  return trimmed(/\s/.test(header) ? text : text.replace(/(?<=\p{L}{2})\.+(?=[\p{L}\d])|\.{2,}/gu, ' '));
}

function trimmed(text: string): string {
  const tidy = text.replace(/[([][\s,;.]*[)\]]/g, ' ').replace(/\s+/g, ' ');
  return tidy.replace(/^(?:[\s,;:./-]|of )+|(?:[\s,;:/-]| \.| in| of)+$/g, '');
}

/** Whether a header names only a stage or a sex, so that its taxon must be somewhere else. */
export function isOnlyStage(header: string): boolean {
  const { name, stage, sex } = readValueHeader(header);
  return headerWords(name) === '' && (stage ?? sex) !== undefined;
}
