import { randomBytes } from 'node:crypto';
import type { Logger } from 'pino';
import { TooOften } from '../accounts/rate-limits.js';
import { explainFullDisk } from '../base/full-disk.js';
import { say } from '../base/message.js';
import { isRefusal, Refusal, type RefusalKind } from '../base/refusal.js';
import { isOutage } from '../db/outage.js';
import { HxError } from '../hx/index.js';
import { words } from './words.js';

const STATUS: Record<RefusalKind, number> = {
  invalid: 422,
  missing: 404,
  conflict: 409,
  forbidden: 403,
  'too-large': 413,
  'too-often': 429,
  'no-room': 507,
  unavailable: 503,
};

/** The HTTP form of a failure that the user can make sense of. */
export function explain(thrown: unknown): HxError | undefined {
  const error = explainFullDisk(thrown);
  if (error instanceof TooOften) {
    return new HxError(say(error), { status: 429, retryAfter: error.waitMs, maxRetries: 0 });
  }
  if (error instanceof Refusal) return new HxError(say(error), { status: STATUS[error.kind] });
  return isOutage(error) ? new HxError(say(words.databaseAway()), { status: 503 }) : undefined;
}

/** For the views. What kept the store or the scanner from answering is no use to the user, and goes to the log. */
export const explainAndLog =
  (log: Logger) =>
  (err: unknown): HxError | undefined => {
    if (isRefusal(err, 'unavailable')) log.error({ err }, 'A request failed');
    return explain(err);
  };

/** For a failure outside the views. One that is no fault of the request is logged. */
export function answerTo(err: unknown, log: Logger): { status: number; message: string } {
  const known = explain(err);
  if (known && known.status < 500) return known;
  const reference = randomBytes(4).toString('hex');
  log.error({ err, reference }, 'A request failed');
  return known ?? { status: 500, message: say(words.wentWrong({ reference })) };
}
