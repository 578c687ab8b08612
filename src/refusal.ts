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
