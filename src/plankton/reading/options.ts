import { z } from 'zod';
import { ENCODINGS, type Encoding } from '../../sheets/encodings.js';
import { Mapping } from '../model/mapping.js';

export const Blanks = z.enum(['zero', 'not-counted']);

export type Blanks = z.infer<typeof Blanks>;

export const Hidden = z.enum(['read', 'skip']);

export const EncodingLabel = z.enum(Object.keys(ENCODINGS).filter((label): label is Encoding => label in ENCODINGS));

/** What the user has said about a file. Whatever is left out is detected, or asked. */
export const ReadingOptions = z.object({
  /** A name, or a number from 1. Digits in a string are tried as a name first. */
  sheet: z.union([z.string(), z.int().positive()]).optional(),
  headerRow: z.int().positive().optional(),
  /** Takes the place of any mission that the sheet names. */
  mission: z.string().trim().optional(),
  mapping: Mapping.optional(),
  /** Accepts the proposed mapping, when none is given or remembered. */
  autoMap: z.boolean().optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  /** What an empty or `NA` cell of a wide or transposed sheet means. Not counted, unless said. */
  blanks: Blanks.optional(),
  /** What becomes of hidden rows, and of hidden columns of values. They are read, unless said. */
  hidden: Hidden.optional(),
  /** Chosen in the preview for a proposal that is not accepted yet, so that they outlast another change. */
  answers: z.array(z.int32().nonnegative()).optional(),
  /** Of a text file. */
  encoding: EncodingLabel.optional(),
});

export type ReadingOptions = z.infer<typeof ReadingOptions>;
