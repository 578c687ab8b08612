import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { Message } from '../base/message.js';
import { Refusal } from '../base/refusal.js';
import { notASheet } from './refusals.js';
import { kinds, words } from './words.js';

const HEAD_BYTES = 4096;

/** Patterns over a file's first bytes in hexadecimal. */
const ZIP = /^504b(0304|0506|0708)/;
const BIFF = /^(d0cf11e0|090[0248]..00)/;

/** Patterns over the same bytes as Latin-1. */
const OTHER_KINDS: readonly (readonly [RegExp, Message])[] = [
  [/^\s*%PDF-/, kinds.pdf()],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|.{4}ftyp(hei|avif|mif))/s, kinds.image()],
  [/^(.\x8b|7z\xbc\xaf|Rar!|\xfd7zXZ)(?=.{0,8}\0)/s, kinds.archive()],
  [/^\{\\rtf/, kinds.rtf()],
  [/^(SQLite format 3|.{4}Standard (Jet|ACE) DB)/s, kinds.database()],
];

export async function peek(file: string): Promise<{ size: number; head: Buffer }> {
  const found = await stat(file).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? new Refusal(words.noFile({ file }), 'missing') : error;
  });
  if (!found.isFile()) throw new Refusal(words.notAFile({ file }));
  return { size: found.size, head: await buffer(createReadStream(file, { end: HEAD_BYTES - 1 })) };
}

/** How a file is packed, judged by its first bytes. Files of a known other kind are refused by name. */
export function containerOf(head: Buffer): 'zip' | 'biff' | 'text' {
  const magic = head.toString('hex', 0, 4);
  if (ZIP.test(magic)) return 'zip';
  if (BIFF.test(magic)) return 'biff';
  refuseKnownKind(head.toString('latin1'), OTHER_KINDS);
  return 'text';
}

export function refuseKnownKind(start: string, patterns: typeof OTHER_KINDS): void {
  for (const [pattern, kind] of patterns) if (pattern.test(start)) throw notASheet(kind);
}
