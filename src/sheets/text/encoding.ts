import { createReadStream } from 'node:fs';
import type { Message } from '../../base/message.js';
import { Refusal } from '../../base/refusal.js';
import { type Encoding, encodingName, encodingNamed } from '../encodings.js';
import { damaged, notASheet } from '../refusals.js';
import { damage, kinds, words } from '../words.js';
import type { Workbook } from '../workbook.js';

/** A text file, decoded. */
export interface Text {
  /** Enough of its start to tell how it is laid out. */
  readonly sample: string;
  chunks(): AsyncIterable<string>;
}

export type TextBook = Pick<Workbook, 'format' | 'sheets' | 'separator' | 'epoch'>;

const CONTROL_CHARACTER = /(?![\0\t\n\r\f])(?=\p{ASCII})\p{Cc}/gu;
/** Some exports end each text with a zero, but a run of them is what a failed copy leaves in place of rows. */
const WIPED = '\0'.repeat(16);
const DECLARED = /<(?:\?xml[^<>]*encoding|meta[^<>]*charset)\s*=\s*["']?([\w-]+)/i;

/** An encoding that is right at least for the digits, punctuation and line ends. */
export function roughEncoding(head: Buffer): Encoding {
  if (/^(fffe0000|0000feff)/.test(head.toString('hex', 0, 4))) {
    throw new Refusal(words.utf32());
  }
  const encoding = utf16Of(head) ?? 'utf-8';
  const controls = new TextDecoder(encoding).decode(head).match(CONTROL_CHARACTER)?.length ?? 0;
  if (controls > 2 + head.length / 50) throw notASheet(kinds.unknown());
  return encoding;
}

/** What the file's bytes prove comes first, then what the user named, what the file declares, and last a guess. */
export async function chooseEncoding(
  file: string,
  head: Buffer,
  given: Encoding | undefined,
): Promise<{ name: Encoding; assumptions: Message[] }> {
  const proved = utf16Of(head) ?? (head.toString('hex', 0, 3) === 'efbbbf' ? 'utf-8' : undefined);
  const name = proved ?? given ?? 'utf-8';
  if (await isValid(file, name)) return { name, assumptions: [] };
  if (proved) throw damaged(damage.brokenText({ encoding: proved.slice(0, 6).toUpperCase() }));
  if (given) throw new Refusal(words.wrongEncoding({ encoding: encodingName(given) }));
  const declared = encodingNamed(DECLARED.exec(head.toString('latin1'))?.[1] ?? '');
  if (declared && !declared.startsWith('utf') && (await isValid(file, declared)))
    return { name: declared, assumptions: [] };
  const guess = await (await import('./code-page.js')).guessCodePage(file);
  const assumption = words.guessedEncoding({ encoding: encodingName(guess.name), example: guess.example });
  return { name: guess.name, assumptions: [assumption] };
}

/** With no byte-order mark, UTF-16 shows in the zero that is half of every digit, separator and Latin letter. */
function utf16Of(head: Buffer): Encoding | undefined {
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
    if (text.includes(WIPED)) throw damaged(damage.wiped());
    yield text.replaceAll('\0', '');
  }
  yield decoder.decode();
}
