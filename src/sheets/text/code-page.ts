import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { analyse } from 'chardet';
import { Refusal } from '../../base/refusal.js';
import { type Encoding, encodingNamed } from '../encodings.js';
import { words } from '../words.js';

const MOST_WORDS = 2000;
const WORD_BEYOND_ASCII = /[@-~]{0,30}[\x80-\xff][@-~\x80-\xff]{0,200}/g;
/** With less text than this, the detector's statistics say little. */
const TELLING_BYTES = 400;

/** An accent or two among plain letters, or a symbol that a lab sheet would hold. */
const WESTERN =
  /^(?!.*(\P{ASCII}{3}|[³±][a-z]{2}))([A-Za-zÀ-ÏÑ-ÖØ-Ü]?[a-zß-ïñ-öø-üÿœ]*|[A-ZÀ-ÏÑ-ÖØ-Ü]+|[A-Za-z°µ²³±×·–—‘’“”€‰½¼\u00a0]+)$/u;
const SYMBOLS = /^[A-Za-z]{0,4}[°µ–—‘’“”€‰\u00a0][A-Za-z]{0,2}$/;
const spelledWith = (letters: string, never = '$^'): RegExp =>
  new RegExp(
    `^(?!.*(${never}|\\P{ASCII}{4}))([A-Z${letters.toUpperCase()}]?[a-z${letters}]+|[A-Z${letters.toUpperCase()}]{3,})$|${SYMBOLS.source}`,
    'u',
  );
const CENTRAL = spelledWith('áâăäąćçčďđéęěíîĺľłńňóôöőŕřśşšţťúüůűýźżž');
const CYRILLIC = /^[А-ЯЁЄІЇ]?[а-яёєії]+$|^[А-ЯЁЄІЇ]{3,}$/;
/** One stress mark, and a final sigma only at the end. Capitals and short words carry no mark. */
const GREEK = /^(?!.*ς.)([Α-Ω]?[α-ωϊϋ]*[άέήίόύώΐΰ]|[ΆΈΉΊΌΎΏ])[α-ωϊϋ]*$|^[Α-Ω]?[α-ω]{1,4}$|^[Α-Ω]{3,}$/;
const KIN = new Set<unknown>([WESTERN, CENTRAL, GREEK]);
/** The bytes of a script's everyday characters and punctuation. Nearly any two bytes are some rare character. */
const pairs = (pair: string): { bytes: RegExp } => ({ bytes: new RegExp(`^(?:[@-~]|${pair})+$`) });

/** Each with the look of a word that was really written in it. A tie goes to the earlier. */
const LOOKS: readonly (readonly [Encoding, RegExp | { bytes: RegExp }])[] = [
  ['windows-1252', WESTERN],
  ['windows-1254', spelledWith('âçğıİîöşûü', '(?<![aeıioöuüAEIİOÖUÜ])[ğĞ]')],
  ['windows-1252', spelledWith('áæðéíóöøúýþ')],
  ['macintosh', WESTERN],
  ['windows-1250', CENTRAL],
  ['iso-8859-2', CENTRAL],
  ['windows-1257', spelledWith('āąäčēėęģīįķļņõöšūųüž')],
  ['windows-1251', CYRILLIC],
  ['windows-1253', GREEK],
  ['iso-8859-7', GREEK],
  ['shift_jis', pairs('[\x81-\x83\x88-\x98][@-~\x80-\xfc]')],
  ['euc-kr', pairs('[\xa1\xa3\xa7\xb0-\xc8][\xa1-\xfe]')],
  ['gb18030', pairs('[\xa1\xa3\xa6\xb0-\xd7][\xa1-\xfe]')],
  ['big5', pairs('[\xa1-\xc6][@-~\xa1-\xfe]')],
  ['euc-jp', pairs('[\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe]')],
  ['koi8-r', CYRILLIC],
  ['windows-1255', /^(?!.*[ךםןףץ].)[א-ת]{2,}$/],
  ['windows-1256', /^[\u0621-\u0652]{2,}$/],
  ['windows-874', /^[\u0e01-\u0e4e]{2,}$/],
];

/**
 * The likeliest code page of a file that names none, with a word to judge it by. A sheet of counts has few words
 * beyond ASCII, often too few for chardet alone, so each code page also scores by how many of them look like words.
 */
export async function guessCodePage(file: string): Promise<{ name: Encoding; example: string }> {
  const found = await wordsBeyondAscii(file);
  if (found.filter((word) => isUtf8(word)).length * 2 >= found.length) {
    throw new Refusal(words.mixedEncodings());
  }
  const sample = Buffer.concat(found.flatMap((word) => [word, Buffer.from(' ')]));
  const detected = analyse(sample);
  const trust = Math.min(sample.length / TELLING_BYTES, 1) / 2;
  const readings = LOOKS.map(([name, look], place) => {
    const decoder = new TextDecoder(name);
    // Unless it is streaming, Node decodes Windows-1252 as Latin-1.
    const textOf = (word: Buffer): string => decoder.decode(word, { stream: true }) + decoder.decode();
    const fits = (word: Buffer): boolean =>
      'bytes' in look
        ? look.bytes.test(word.toString('latin1'))
        : piecesOf(textOf(word)).every((piece) => look.test(piece));
    const share = found.filter(fits).reduce((sum, word) => sum + word.length + 1, 0) / sample.length;
    // Code pages of one script differ in a few letters, which the detector does not weigh.
    const kin = LOOKS.flatMap(([other, itsLook]) =>
      other === name || (itsLook === look && KIN.has(look)) ? other : [],
    );
    const confidence =
      detected.find((match) => kin.some((other) => other === encodingNamed(match.name)))?.confidence ?? 0;
    const headStart = place === 0 ? 5 : -place / 10;
    return { name, example: found.slice(0, 1).map(textOf).join(), score: share * 100 + confidence * trust + headStart };
  });
  return readings.reduce((best, next) => (next.score > best.score ? next : best));
}

const piecesOf = (text: string): string[] => text.split(/[@[-`{-~]/).filter((piece) => /\P{ASCII}/u.test(piece));

async function wordsBeyondAscii(file: string): Promise<Buffer[]> {
  const found = new Set<string>();
  for await (const chunk of createReadStream(file, 'latin1')) {
    if (/[\x80-\xff]/.test(chunk)) for (const [word] of chunk.matchAll(WORD_BEYOND_ASCII)) found.add(word);
    if (found.size > MOST_WORDS) break;
  }
  return [...found].map((word) => Buffer.from(word, 'latin1'));
}
