const THING =
  '(?:#|n[obr]?|nbr?e?|num(?:ber)?s?|counts?|ind(?:iv(?:idu(?:al)?)?)?s?|org(?:anism)?s?|cell(?:ule)?s?|c[eé]l(?:ulas)?|zellen|individuos|individuen|animals|specimens|1(?= ?/))';
const AMOUNT = String.raw`(?:[kmµunp]?g|[mµu]l|cc|[cmµu]m\^?3)(?:[\s_.]*(?:c|n|dw|ww|dm|wm|afdw|(?:dry|wet)(?:[ _]?(?:w\w*t|mass))?))?`;
const SPACE = String.raw`(\d+)?[\s_.]*(ml|l|lit(?:re|er)s?|dm|m|cubic[\s_]met(?:re|er)s?|square[\s_]met(?:re|er)s?)[\s_.^]*(?:\*\*)?(?:\(-[123]\)|-?[123])?`;
const RATE = new RegExp(
  String.raw`(?:(?<![\p{L}\d])|(?=\/))(?:((?:x ?)?(?:10[e^]?\d+|10{3,})[\s_]*)?(${THING}|${AMOUNT})[\s_.·*x]*)?(\/|per|par|pro|por)?[\s_]*${SPACE}(?![\p{L}\d])`,
  'giu',
);
const PLAIN =
  /^(?:%|#|°[CNEWS]?|[kcmµu]?m\^?[23]?|[kmµu]?g|[mµu]?l|psu|utc|deg(?:rees?)?[\s_\w]*|met(?:re|er)s?|ind\.?|counts?|units?|unitless|[ymd]{2,4}[-/][ymd/-]+)$/i;

/** An amount for each volume or area of water, as some text names it. */
export interface Rate {
  /** Spelt one way, such as `ind`, `10^3 cells` or `mg C`. Empty when the text says only "per". */
  amount: string;
  /** Such as `m3`, `L` or `10m2`. */
  space: string;
  /** The text without it. */
  rest: string;
}

/** Finds `#/m3`, `ind m-2`, `cells_per_litre`, `mgC.m⁻³` and their like. */
export function findRate(text: string): Rate | undefined {
  const plain = text
    .replace(/(?<=10)(?=[²³⁴-⁹])/, '^')
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replaceAll('μ', 'µ');
  for (const match of plain.matchAll(RATE)) {
    const [whole, scale = '', amount = '', per, size = '', space = ''] = match;
    const power = /([123])\)?$/.exec(whole)?.[1];
    const denominator = spaceName(space.toLowerCase(), power);
    // A bare `L` or `m3` is a volume, not a rate, but nobody measures water in `100m3` or `m-3`.
    if (!denominator || !(amount || per || (size && power) || whole.includes('-'))) continue;
    const before = plain.slice(0, match.index);
    const [unknown = ''] = amount ? [] : (/(?<=[([])[^()[\]]*$/.exec(before) ?? []);
    return {
      amount: `${scale.replace(/[_x]/gi, '').trim()} ${amount ? amountName(amount) : unknown}`.trim(),
      space: `${size === '1' ? '' : size}${denominator}`,
      rest: before.slice(0, before.length - unknown.length) + plain.slice(match.index + whole.length),
    };
  }
  return undefined;
}

function spaceName(space: string, power: string | undefined): string | undefined {
  if (space === 'ml') return 'mL';
  if (space.startsWith('l')) return 'L';
  if (space.startsWith('cubic')) return 'm3';
  if (space.startsWith('square')) return 'm2';
  return power === '2' || power === '3' ? space + power : undefined;
}

function amountName(amount: string): string {
  if (/^[cz][eé]l/i.test(amount)) return 'cells';
  const [, unit, basis = ''] = /^([kmµunp]?g|[mµu]l|cc|[cmµu]m\^?3)[\s_.]*(.*)$/i.exec(amount) ?? [];
  if (!unit) return 'ind';
  const name = unit.toLowerCase().replace(/^u/, 'µ').replace('^', '').replace(/l$/, 'L');
  return `${name} ${basis.length === 1 ? basis.toUpperCase() : basis.toLowerCase()}`.trim();
}

/** Whether `text` is a unit and nothing more, as in a row of units under a header. */
export function isUnit(text: string): boolean {
  return (
    /^[([].*[)\]]$/.test(text) ||
    PLAIN.test(text.normalize('NFKC').replace('μ', 'µ')) ||
    findRate(text)?.rest.trim() === ''
  );
}
