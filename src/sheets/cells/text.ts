const UNUSUAL = /[^ -~]/;
const LINE_END = /\r\n?|[\v\f\u0085\u2028\u2029]/g;
const INVISIBLE = /(?![\t\n])[\p{Cc}\p{Cs}\u00ad\u200b\u200e\u200f\u2060\ufeff]/gu;
const SPACE = /\p{Zs}/gu;
/** A number or date typed on an East Asian keyboard. Within other text, full-width characters are meant. */
const FULL_WIDTH_FIGURES = /^[\d０-９ +＋,，.．/／:：－-]+$/;

/** Text that looks the same on screen comes out the same, whichever program saved it. */
export function textCell(raw: string): string | null {
  const text = (UNUSUAL.test(raw) ? normalized(raw) : raw).trim();
  return text === '' ? null : detached(text);
}

function normalized(text: string): string {
  const plain = text.replace(LINE_END, '\n').replace(INVISIBLE, '').replace(SPACE, ' ');
  return plain.normalize(FULL_WIDTH_FIGURES.test(plain) ? 'NFKC' : 'NFC');
}

/** V8 keeps a long substring as a view, so one remembered cell would pin the whole chunk it was parsed from. */
const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));
