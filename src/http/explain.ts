import { TooOften } from '../accounts/rate-limits.js';
import { HxError } from '../hx/index.js';
import { Refusal, type RefusalKind } from '../refusal.js';
import { explainFullDisk } from '../uploads/full-disk.js';

const STATUS: Record<RefusalKind, number> = {
  invalid: 422,
  missing: 404,
  conflict: 409,
  forbidden: 403,
  'too-large': 413,
  'too-often': 429,
};

// PostgreSQL is down, shutting down or starting up.
const DATABASE_AWAY = new Set<unknown>(['ECONNREFUSED', '57P01', '57P02', '57P03']);

/** The HTTP form of a failure that the user can make sense of. */
export function explain(thrown: unknown): HxError | undefined {
  const error = explainFullDisk(thrown);
  if (error instanceof TooOften) {
    return new HxError(error.message, { status: 429, retryAfter: error.waitMs, maxRetries: 0 });
  }
  if (error instanceof Refusal) return new HxError(error.message, { status: STATUS[error.kind] });
  const isAway = error instanceof Error && 'code' in error && DATABASE_AWAY.has(error.code);
  return isAway ? new HxError('The database is not answering.', { status: 503 }) : undefined;
}
