import { headerWords } from '../../../sheets/values/header.js';
import { findRate, type Rate } from '../../../sheets/values/unit.js';
import type { Measure } from '../../model/record.js';
import { LONGEST_HEADER } from '../table/table.js';
import { apart, spellingsOf } from './match.js';
import { isBinomial } from './taxa.js';

const word = (pattern: string): RegExp => new RegExp(`(?<![\\p{L}\\d])(?:${pattern})(?![\\p{L}\\d])`, 'giu');

const NAMED: readonly Measure[] = [
  'percent',
  'biomass',
  'dry_weight',
  'wet_weight',
  'volume',
  'count',
  'concentration',
];

/** The first that matches decides. "Number" says less than "density", so it comes last. */
const MEASURE_WORDS: readonly (readonly [Measure, RegExp])[] = [
  ['percent', word('%')],
  ...NAMED.map((measure) => [measure, word(spellingsOf(measure))] as const),
  [
    'count',
    word('individu\\p{L}*|inds?|specimens|cells|n(?:[uú]m(?:ber|ero)?s?|o|r|b|ombre)?(?= *$| of | d.ind| ind)|#|qty'),
  ],
];
const AMOUNT = word(spellingsOf('value'));
/** What is left of a unit once the rest is understood, as in "per day", or a scale that the numbers are on. */
const STRANGE_UNIT =
  /[([][^()[\]]*(?:\p{L} ?\/ ?[\p{L}\d]|\p{L}\^?[-⁻][123¹²³]|[x×] ?10)[^()[\]]*[)\]]|\b(?:per|par) (?!sample|tow|haul|[eé]chant|trait)\S.*|(?<=^|\s)\/ ?\p{L}+$|\b(?:log(?:10|2)?|ln|sqrt)\b/iu;
const LEFT_OF_RATE = /(?:^|[\s([])[/.]? ?(?:d|days?|h|hr|hour|yr?|year)(?:-1)?[)\]]?$|\/ ?(?:d|days?|h|hr|yr?)\b/;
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
  /** Part of a unit that is not understood. */
  strange?: string;
  /** The rest, which in a wide sheet is the taxon. */
  name: string;
}

/** `Calanus_finmarchicus_CV_(ind/m3)` is a concentration in ind/m3 of Calanus finmarchicus, stage CV. */
export function readValueHeader(text: string): ValueHeader {
  const header = apart(text.slice(0, LONGEST_HEADER));
  const rate =
    findRate(header) ??
    findRate(
      header.replace(
        /(?<=(?:ab[uo]nd|dens|conc|num|biomass)\w*)[_ ]\(?(\d* ?m[23²³]|m?l(?<!biomass\W+ml))\)?$/i,
        ' per $1',
      ),
    );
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
  const stage =
    take(STAGE) ??
    ((isBinomial(rest) && rest.search(YOUNG) > 0) || rest.replace(YOUNG, '') === '' ? take(YOUNG) : undefined);
  const unit = unitOf(named, rate, bareUnit?.trim());
  const measure = measureOf(named, unit, rate);
  const [leftOver] = STRANGE_UNIT.exec(rest) ?? (rate && LEFT_OF_RATE.exec(rate.rest)) ?? [];
  const strange = rate?.dimension === 'unknown' ? unit : rate && findRate(rest) ? undefined : leftOver?.trim();
  return { measure, unit, stage, sex, isAmount: saysValue || measure !== undefined, strange, name: rest };
}

function unitOf(named: Measure | undefined, rate: Rate | undefined, bare: string | undefined): string | undefined {
  if (!rate) return named === 'percent' ? '%' : bare;
  const isOfIndividuals = named === undefined || named === 'count' || named === 'concentration';
  return `${rate.scale} ${rate.amount || bare || (isOfIndividuals ? 'ind' : '')}/${rate.space}`.trim();
}

function measureOf(named: Measure | undefined, unit = '', rate?: Rate): Measure | undefined {
  if (rate?.dimension === 'number' || /\bind\//.test(unit)) return 'concentration';
  if (rate?.dimension === 'unknown') return named === 'count' ? 'concentration' : named;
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
  const tidy = text
    .replace(/(?<=[([])[\s,;]+/g, '')
    .replace(/[([][\s,;.]*[)\]]/g, ' ')
    .replace(/\s+/g, ' ');
  return tidy.replace(/^(?:[\s,;:./-]|of )+|(?:[\s,;:/-]| \.| in| of)+$/g, '');
}

/** Whether a header names only a stage or a sex, so that its taxon must be somewhere else. */
export function isOnlyStage(header: string): boolean {
  const { name, stage, sex } = readValueHeader(header);
  return headerWords(name) === '' && (stage ?? sex) !== undefined;
}

/** Whether a text names only a measure or a unit, as "Density (ind/L)" does. */
export function isOnlyAmount(text: string): boolean {
  const { isAmount, name } = readValueHeader(text);
  return isAmount && name === '';
}
