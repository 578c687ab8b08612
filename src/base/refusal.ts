import type { z } from 'zod';

export type RefusalKind = 'invalid' | 'missing' | 'conflict' | 'forbidden' | 'too-large' | 'too-often' | 'no-room';

/** A request that Ringnet turns down on purpose. The message names the cause and is fit to show to the user. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly kind: RefusalKind = 'invalid',
  ) {
    super(message);
  }
}

/** `input` as `schema` reads it, or else a refusal in the schema's words. */
export function accepted<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (!result.success) throw new Refusal(result.error.issues.map(({ message }) => message).join(' '));
  return result.data;
}
