import { z } from 'zod';
import { saying } from '../base/message.js';
import { words } from './words.js';

export const AccountName = z
  .string(saying(words.enterName()))
  .trim()
  .min(1, saying(words.enterName()))
  .max(64, saying(words.nameTooLong()))
  .regex(/^[^\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]*$/u, saying(words.nameUnprintable()));

export const NewPassword = z
  .string(saying(words.enterPassword()))
  .min(8, saying(words.passwordTooShort()))
  .max(256, saying(words.passwordTooLong()));

export interface Credentials {
  readonly name: string;
  readonly password: string;
}

/** What is left of a name without its case, its spacing and the way its accents were typed. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase().toLowerCase().normalize();
}
