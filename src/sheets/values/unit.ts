// A rate is [scale] [amount] per [size] space. Each part has symbols and words, which combine freely.
const GAP = String.raw`[\s_.]*`;
const PREFIXES = { k: 'kilo', d: 'd[eé]ci', c: 'centi', m: 'milli', µ: 'micro', n: 'nano', p: 'pico' };
const PREFIX = `(?:${Object.values(PREFIXES).join('|')})`;
const METRE = `${PREFIX}?m[eè]t(?:re|er|ro)s?`;
const LITRE = `${PREFIX}?lit(?:re|er|ro)s?`;
const CUBIC = `(?:cubic|cu|kubik)${GAP}(?:${METRE}|[dcmµu]?m)|${METRE}${GAP}(?:cube[ds]?|c[uú]bicos?)`;
const SQUARE = `(?:square|sq|quadrat)${GAP}(?:${METRE}|[ck]?m)|${METRE}${GAP}(?:squared|carr[eé]s?|cuadrados?)`;

const AMOUNTS = {
  cells: 'cell(?:ule)?s?|c[eé]l(?:ulas|s|(?!l))|zellen',
  ind: '#|n[obr]?|nbr?e?|nos|num(?:ber|ero)?s?|nombre|anzahl|counts?|ind(?:iv(?:id(?:u(?:al|o|en)?)?)?)?s?|org(?:anism[eo]?)?s?|animals|specimens|1(?= ?/)',
  mass: `[kmµunp]?g|${PREFIX}?gram(?:me)?s?`,
  volume: String.raw`[mµu]l|cc|[cmµu]m\^?3|(?:milli|micro)lit(?:re|er)s?|${CUBIC}`,
  substance: '[mµunp]?mol',
};
const BASIS = `(?:of${GAP}|de${GAP})?(c|n|carbone?|dw|ww|dm|wm|afdw|(?:dry|wet)(?:[ _]?(?:w\\w*t|mass))?)`;
const SCALE = String.raw`(?:[x×*] ?)?(?:10[e^]?\d+|1e\d+|1,?0{3}(?:,?0{3})*)|(?:thousand|million|millier)s?(?: of| d[e'’])?`;
const SPACE = String.raw`(\d+(?:,\d{3})?)?${GAP}(${CUBIC}|${SQUARE}|${LITRE}|[mµu]?l|cc|${METRE}|[dck]?m)[\s_.^]*(?:\*\*)?(?:\(-[123]\)|\{-[123]\}|-?[123])?`;
const RATE = new RegExp(
  String.raw`(?:(?<![\p{L}\d])|(?=\/))(?:(?:(${SCALE})[\s_]*)?(?:(?:#|no\.?|nb|num(?:ber)?|nombre)[\s_](?:of |de |d['’])?(?=cel|ind|org))?(${Object.values(AMOUNTS).join('|')})(?:${GAP}${BASIS})?[\s_.·*x]*)?(\/|per|par|pro|por)?[\s_]*${SPACE}(?![\p{L}\d])`,
  'giu',
);
const SCALE_BESIDE = /(?<![\p{L}\d])(?:[x×*] ?(?:10[e^]?\d+|1,?0{3,})|10\^\d+)(?![\p{L}\d])/iu;
const PLAIN =
  /^(?:%|#|°[CNEWS]?|[kcmµu]?m\^?[23]?|[kmµu]?g|[mµu]?l|psu|utc|deg(?:rees?)?[\s_\w]*|met(?:re|er)s?|ind\.?|counts?|units?|unitless|dimensionless|percent|[ymd]{2,4}[-/][ymd/-]+)$/i;

const KINDS = Object.entries(AMOUNTS).map(([kind, spelling]) => ({
  kind,
  pattern: new RegExp(`^(?:${spelling})$`, 'i'),
}));

/** What is measured. It is `unsaid` when the text has only "per". */
export type Dimension = 'number' | 'mass' | 'volume' | 'substance' | 'unsaid' | 'unknown';

/** An amount for each volume or area of water, as some text names it. */
export interface Rate {
  /** Spelt one way, such as `ind`, `cells` or `mg C`. One that is not known is kept as it is written. */
  amount: string;
  dimension: Dimension;
  /** Such as `10^3`, or empty. */
  scale: string;
  /** Such as `m3`, `L` or `10m2`. */
  space: string;
  /** The text without it. */
  rest: string;
}

/** Finds `#/m3`, `ind m-2`, `cells_per_litre`, `mgC.m⁻³`, `nombre par mètre cube` and their like. */
export function findRate(text: string): Rate | undefined {
  const plain = text
    .replace(/(?<=10)(?=[²³⁴-⁹])/, '^')
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replace(
      /(?<=\b(?:per|par) )(?:ten|dix|(?:one |a )?(hundred|cent)|(?:one |a )?(thousand|mille))\b/i,
      (_, hundred, thousand) => (thousand ? '1000' : hundred ? '100' : '10'),
    )
    .replaceAll('μ', 'µ');
  for (const match of plain.matchAll(RATE)) {
    const [whole, scale, amount, basis, per, size = '', space = ''] = match;
    const power = /([123])[)}]?$/.exec(whole)?.[1];
    const denominator = symbolOf(space, power);
    // A bare `L` or `m3` is a volume, not a rate, but nobody measures water in `100m3` or `m-3`.
    if (!/[L23]$/.test(denominator) || !(amount || per || (size && power) || whole.includes('-'))) continue;
    // A station or a taxon may be called `NL` or `GL`.
    if (/^[A-Z]{2,3}$/.test(whole) && whole === plain.trim()) continue;
    const before = plain.slice(0, match.index);
    const [unknown = ''] = amount ? [] : (/(?<=[([])[^()[\]]*$/.exec(before) ?? []);
    const rest = before.slice(0, before.length - unknown.length) + plain.slice(match.index + whole.length);
    const [beside = ''] = scale ? [] : (SCALE_BESIDE.exec(`${unknown} ${rest}`) ?? []);
    return {
      ...(amount ? knownAmount(amount, basis) : otherAmount(unknown.replace(beside, '').trim())),
      scale: scaleName(scale ?? beside),
      space: `${size === '1' ? '' : size.replace(',', '')}${denominator}`,
      rest: rest.replace(beside, ''),
    };
  }
  return undefined;
}

function knownAmount(amount: string, basis = ''): Pick<Rate, 'amount' | 'dimension'> {
  const kind = KINDS.find(({ pattern }) => pattern.test(amount))?.kind;
  if (kind !== 'mass' && kind !== 'volume' && kind !== 'substance')
    return { amount: kind ?? 'ind', dimension: 'number' };
  const of = /^(?:n$|c)/i.test(basis) ? basis.charAt(0).toUpperCase() : basis.toLowerCase();
  return { amount: `${symbolOf(amount)} ${of}`.trim(), dimension: kind };
}

function otherAmount(amount: string): Pick<Rate, 'amount' | 'dimension'> {
  const isCounted = /^(?:colon|filament|trichom|unit|egg|larv|naupli)/i.test(amount);
  return { amount, dimension: isCounted ? 'number' : amount ? 'unknown' : 'unsaid' };
}

/** `milligrams` gives `mg`, and `metre cubed` gives `m3`. */
function symbolOf(unit: string, power = ''): string {
  const text = unit.toLowerCase().replace('^', '');
  if (text === 'cc') return 'mL';
  const exponent = /c[uú]b|kubik|^cu/.test(text) ? '3' : /squ?|quadrat|carr|cuadr/.test(text) ? '2' : power;
  const bare = text.replace(/^(?:cubic|cu|kubik|square|sq|quadrat)[\s_.]*/, '');
  const [prefix = ''] = Object.entries(PREFIXES).find(([, word]) => new RegExp(`^${word}`).test(bare)) ?? [];
  const base = /gram/.test(bare) ? 'g' : /lit[re]/.test(bare) ? 'l' : /m[eè]t/.test(bare) ? 'm' : undefined;
  const symbol = (base ? prefix + base : bare).replace(/^u/, 'µ').replace(/(?<!mo)l$/, 'L');
  return symbol.endsWith('m') ? symbol + exponent : symbol;
}

function scaleName(scale: string): string {
  if (/^(?:thousand|millier)/i.test(scale)) return '10^3';
  return /^million/i.test(scale) ? '10^6' : scale.replace(/[_x×*,]/gi, '').trim();
}

const VOLUME = new RegExp(String.raw`(?<!\p{L})(?:${CUBIC}|${LITRE}|[mµu]?l|cc|[dcmµu]?m[ ^_*]*3)(?![\p{L}\d])`, 'iu');
const IN_A_CUBIC_METRE: Readonly<Record<string, number>> = {
  m3: 1,
  L: 1e3,
  dm3: 1e3,
  mL: 1e6,
  cm3: 1e6,
  µL: 1e9,
  mm3: 1e9,
  µm3: 1e18,
};

/** The unit of volume that some text names, and how many of it make a cubic metre. */
export function findVolume(text: string): { unit: string; inCubicMetre: number } | undefined {
  if (/(?:cubic|cu)[\s_.]*(?:ft|f[eo]{2}t)|ft\^?[3³]/i.test(text))
    return { unit: 'ft3', inCubicMetre: 1 / 0.3048 ** 3 };
  const [found] = VOLUME.exec(text.normalize('NFKC').replaceAll('μ', 'µ')) ?? [];
  const unit = found && symbolOf(found.replace(/[ ^_*]+(?=3)/, ''));
  const inCubicMetre = unit && IN_A_CUBIC_METRE[unit];
  return unit && inCubicMetre ? { unit, inCubicMetre } : undefined;
}

/** Whether `text` is a unit and nothing more, as in a row of units under a header. */
export function isUnit(text: string): boolean {
  return (
    /^[([].*[)\]]$/.test(text) ||
    PLAIN.test(text.normalize('NFKC').replace('μ', 'µ')) ||
    findRate(text)?.rest.trim() === ''
  );
}
