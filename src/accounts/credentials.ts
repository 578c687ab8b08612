import { z } from 'zod';
import { Refusal } from '../refusal.js';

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

/** `text` as `schema` reads it, or else a refusal in the schema's words. */
export function accepted(schema: z.ZodString, text: string): string {
  const result = schema.safeParse(text);
  if (!result.success) throw new Refusal(result.error.issues.map(({ message }) => message).join(' '));
  return result.data;
}

/** What is left of a name without its case, its spacing and the way its accents were typed. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase().toLowerCase().normalize();
}
