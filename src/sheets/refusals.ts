import type { Message } from '../base/message.js';
import { Refusal } from '../base/refusal.js';
import { words } from './words.js';

export const notASheet = (kind: Message): Refusal => new Refusal(words.notASheet({ kind }));

export const passwordProtected = (): Refusal => new Refusal(words.passwordProtected());

export const damaged = (detail: Message): Refusal => new Refusal(words.damaged({ detail }));

/** Blames the file for a library's failure to read it, unless the failure was the machine's or is already explained. */
export function asDamage(error: unknown, detail: Message): unknown {
  return error instanceof Refusal || (error instanceof Error && 'syscall' in error) ? error : damaged(detail);
}
