import { Refusal } from '../base/refusal.js';
import { environmentVariable } from '../settings.js';
import type { Files } from './store/files.js';
import { words } from './words.js';

const LONGEST_NAME = 200;
const WHAT = { 'max-file-mb': words.aSheetFile, 'max-attachment-mb': words.anAttachment };

/** A file that is in the store. */
export interface SentFile {
  readonly user_id: number;
  readonly file: string;
  readonly name: string;
  readonly bytes: number;
  readonly created_at: number;
}

export interface SizeLimit {
  readonly bytes: number;
  readonly flag: keyof typeof WHAT;
}

export async function keepCopy(files: Files, userId: number, sent: File, limit: SizeLimit): Promise<SentFile> {
  const described = describe(userId, sent.name, sent.size, limit);
  return { ...described, file: await files.withSent(described.name, sent.stream(), (path) => files.keep(path)) };
}

/** Refuses a file by its size alone, before any of it is stored. */
export function describe(userId: number, sentName: string, bytes: number, limit: SizeLimit): Omit<SentFile, 'file'> {
  const name = plainName(sentName);
  if (bytes === 0) throw new Refusal(words.empty({ name }));
  if (bytes > limit.bytes) {
    const megabytes = Number((limit.bytes / 1024 / 1024).toPrecision(4));
    const setting = environmentVariable(limit.flag);
    throw new Refusal(words.overLimit({ name, megabytes, what: WHAT[limit.flag](), setting }), 'too-large');
  }
  return { user_id: userId, name, bytes, created_at: Date.now() };
}

/** Without folders, control characters, or the direction marks that can disguise an extension. The end is kept. */
export function plainName(sent: string): string {
  const name = sent.replace(/^.*[/\\]/s, '').replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, '');
  return [...name.trim()].slice(-LONGEST_NAME).join('') || 'unnamed';
}
