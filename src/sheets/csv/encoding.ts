import { createReadStream } from 'node:fs';
import { Refusal } from '../../base/refusal.js';
import { damaged, notASheet } from '../refusals.js';
import { guessCodePage } from './code-page.js';

const CONTROL_CHARACTER = /(?![\0\t\n\r\f])(?=\p{ASCII})\p{Cc}/gu;
/** Some exports end each text with a zero, but a run of them is what a failed copy leaves in place of rows. */
const WIPED = '\0'.repeat(16);

export async function detectEncoding(file: string, head: Buffer): Promise<{ encoding: string; assumptions: string[] }> {
  if (/^(fffe0000|0000feff)/.test(head.toString('hex', 0, 4))) {
    throw new Refusal('This file is in the UTF-32 encoding, which Ringnet does not read. Save it as "CSV UTF-8".');
  }
  const encoding = utf16Of(head) ?? 'utf-8';
  const controls = new TextDecoder(encoding).decode(head).match(CONTROL_CHARACTER)?.length ?? 0;
  if (controls > 2 + head.length / 50) throw notASheet('of an unknown kind');
  if (await isValid(file, encoding)) return { encoding, assumptions: [] };
  if (encoding !== 'utf-8') throw damaged('its UTF-16 text is broken or cut short');
  if (head.toString('hex', 0, 3) === 'efbbbf') throw damaged('its UTF-8 text is broken or cut short');
  return guessCodePage(file);
}

/** With no byte-order mark, UTF-16 shows in the zero that is half of every digit, separator and Latin letter. */
function utf16Of(head: Buffer): string | undefined {
  const mark = head.toString('hex', 0, 2);
  const zerosAt = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const lead = (zerosAt(1) - zerosAt(0)) / head.length;
  if (mark === 'fffe' || lead > 0.1) return 'utf-16le';
  if (mark === 'feff' || lead < -0.1) return 'utf-16be';
  return undefined;
}

/** Reads to the end, since the only accented letter may be on the last line. */
async function isValid(file: string, encoding: string): Promise<boolean> {
  try {
    for await (const _ of decoded(file, encoding, { fatal: true }));
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

export async function* decoded(file: string, encoding: string, options?: TextDecoderOptions): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding, options);
  for await (const chunk of createReadStream(file)) {
    const text = decoder.decode(chunk, { stream: true });
    if (text.includes(WIPED)) throw damaged('part of it has been wiped');
    yield text.replaceAll('\0', '');
  }
  yield decoder.decode();
}
