export interface HxErrorOptions {
  /** 400 unless given. With 422, an action that has a form shows the message in it. */
  status?: number;
  /** Asks the client to try again after this many milliseconds. */
  retryAfter?: number;
  /** How often the client may try again by itself. */
  maxRetries?: number;
}

/**
 * An expected failure, whose message the user is meant to read. The action's writes are undone.
 *
 * @example
 * throw new HxError('The printer is busy.', { status: 503, retryAfter: 2000, maxRetries: 3 });
 */
export class HxError extends Error {
  readonly status: number;
  readonly retryAfter: number | undefined;
  readonly maxRetries: number | undefined;

  constructor(message: string, { status = 400, retryAfter, maxRetries }: HxErrorOptions = {}) {
    super(message);
    this.status = status;
    this.retryAfter = retryAfter;
    this.maxRetries = maxRetries;
  }
}

/** For dev mode, where `page` or `guard` may have missed the query. */
export const NO_QUERY = "An action is not sent its page's query, so page() and guard() run without it.";

export interface Problem {
  /** Absent when the problem is with the form as a whole. */
  readonly field: string | undefined;
  readonly message: string;
}

export class InvalidInput extends HxError {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join(' '), { status: 422 });
  }
}
