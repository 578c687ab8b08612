import { z } from 'zod';
import { language } from './language.js';
import { english, inEveryLanguage, type Message, type Translations, type Wording } from './message.js';

// For a check that has no message of its own.
const { localeError: inFrench } = z.locales.frCA();
z.config({ customError: (issue) => (language() === 'fr' ? inFrench(issue) : undefined) });

export type RefusalKind =
  'invalid' | 'missing' | 'conflict' | 'forbidden' | 'too-large' | 'too-often' | 'no-room' | 'unavailable';

/** A request that Ringnet turns down on purpose. The message names the cause and is fit to show to the user. */
export class Refusal extends Error implements Message {
  readonly translations: Translations | undefined;

  constructor(
    reason: Wording,
    readonly kind: RefusalKind = 'invalid',
    options?: ErrorOptions,
  ) {
    super(english(reason), options);
    this.translations = typeof reason === 'string' ? undefined : reason.translations;
  }
}

export const isRefusal = (error: unknown, ...kinds: RefusalKind[]): error is Refusal =>
  error instanceof Refusal && kinds.includes(error.kind);

/** Whether the server is at fault, so that the same request may succeed later, and the log should tell of it. */
export const isPassing = (error: unknown): boolean => isRefusal(error, 'no-room', 'unavailable');

/** `input` as `schema` reads it, or else a refusal in the schema's words. */
export function accepted<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const problems = (): string[] => schema.safeParse(input).error?.issues.map(({ message }) => message) ?? [];
  throw new Refusal(inEveryLanguage(() => problems().join(' ')));
}
