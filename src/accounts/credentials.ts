import { z } from 'zod';

export const AccountName = z
  .string('Please enter a name.')
  .trim()
  .min(1, 'Please enter a name.')
  .max(64, 'Please use a name of at most 64 characters.')
  .regex(/^[^\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]*$/u, 'Please use a name with no line breaks or invisible characters.');

export const NewPassword = z
  .string('Please enter a password.')
  .min(8, 'Please use a password of at least 8 characters.')
  .max(256, 'Please use a password of at most 256 characters.')
  .describe('At least 8 characters.');

export interface Credentials {
  readonly name: string;
  readonly password: string;
}

/** What is left of a name without its case, its spacing and the way its accents were typed. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase().toLowerCase().normalize();
}
