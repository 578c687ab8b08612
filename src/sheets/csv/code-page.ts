import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { Refusal } from '../../base/refusal.js';

const MOST_WORDS = 2000;
const WORD_BEYOND_ASCII = /[A-Za-z]{0,30}[\x80-\xff][A-Za-z\x80-\xff]{0,60}/g;

/** An accent or two among plain letters, or a symbol that a lab sheet would hold. */
const WESTERN =
  /^(?!.*(\P{ASCII}{3}|[³±][a-z]{2}))([A-Za-zÀ-ÖØ-Þ]?[a-zß-öø-ÿœ]*|[A-ZÀ-ÖØ-Þ]+|[A-Za-z°µ²³±×·–—‘’“”€‰½¼\u00a0]+)$/u;

/** Each with the look of a word that was really written in it. A tie goes to the earlier. */
const CODE_PAGES = [
  { encoding: 'windows-1252', name: 'Western European (Windows-1252)', word: WESTERN },
  { encoding: 'macintosh', name: 'Western European (Mac Roman)', word: WESTERN },
  { encoding: 'windows-1250', name: 'Central European (Windows-1250)', word: /^(?=.*[a-z])\p{Lu}?\p{Ll}+$/u },
  { encoding: 'windows-1251', name: 'Cyrillic (Windows-1251)', word: /^[А-ЯЁ]?[а-яё]{2,}$|^[А-ЯЁ]{3,}$/ },
  { encoding: 'shift_jis', name: 'Japanese (Shift JIS)', word: /^[\u3040-\u30ff\u4e00-\u9fff]{2,}$/ },
] as const;

/** A legacy file does not name its code page, so the likeliest is taken and the user is told. */
export async function guessCodePage(file: string): Promise<{ encoding: string; assumptions: string[] }> {
  const words = await wordsBeyondAscii(file);
  if (words.filter((word) => isUtf8(word)).length * 2 >= words.length) {
    throw new Refusal(
      'This file is partly UTF-8 text, and partly broken or in another encoding. Save it as "CSV UTF-8".',
    );
  }
  const readings = CODE_PAGES.map((page) => {
    // Unless it is streaming, Node decodes Windows-1252 as Latin-1.
    const texts = words.map((word) => new TextDecoder(page.encoding).decode(word, { stream: true }));
    return { ...page, example: texts[0], score: texts.filter((text) => page.word.test(text)).length };
  });
  const { encoding, name, example } = readings.reduce((best, next) => (next.score > best.score ? next : best));
  const assumption = `The file does not name its encoding, so it was read as ${name}. If "${example}" looks wrong, save it as "CSV UTF-8".`;
  return { encoding, assumptions: [assumption] };
}

async function wordsBeyondAscii(file: string): Promise<Buffer[]> {
  const words = new Set<string>();
  for await (const chunk of createReadStream(file, 'latin1')) {
    if (/[\x80-\xff]/.test(chunk)) for (const [word] of chunk.matchAll(WORD_BEYOND_ASCII)) words.add(word);
    if (words.size > MOST_WORDS) break;
  }
  return [...words].map((word) => Buffer.from(word, 'latin1'));
}
