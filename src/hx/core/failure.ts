import { randomBytes } from 'node:crypto';
import type { Context } from 'koa';
import { words } from '../scope.js';
import { asciiJson, ERROR_HEADER, type ErrorReport } from '../wire.js';
import { HxError } from './error.js';

export interface Incident {
  error: unknown;
  /** Also shown to the user, so that the two can be matched. */
  reference: string;
  action: string | undefined;
  ctx: Context;
}

export interface FailureOptions {
  /** Turns your own expected errors into ones that may be shown. Anything else is a 500. */
  explain?: (error: unknown) => HxError | undefined;
  /** Logs an unexpected failure. `console.error` unless given. */
  report?: (incident: Incident) => void;
}

// Proxies refuse large headers. The body has the whole message.
const HEADER_MESSAGE_LENGTH = 400;

export function expected(error: unknown, { explain }: FailureOptions): HxError | undefined {
  if (error instanceof HxError) return error;
  // What `ctx.throw(404, …)` throws.
  const isExposed = error instanceof Error && 'expose' in error && error.expose === true && 'status' in error;
  return isExposed ? new HxError(error.message, { status: Number(error.status) }) : explain?.(error);
}

export function unexpected(incident: Omit<Incident, 'reference'>, { report = toConsole }: FailureOptions): HxError {
  const reference = randomBytes(4).toString('hex');
  report({ ...incident, reference });
  return new HxError(words().serverFault(reference), { status: 500 });
}

function toConsole({ error, reference, action }: Incident): void {
  console.error(`[${reference}] ${action ?? 'page'} failed:`, error);
}

export function errorHeaders(error: HxError, action: string | undefined, hasDetails: boolean): Record<string, string> {
  const report: ErrorReport = {
    action: action?.slice(0, 100) ?? null,
    message: error.message.slice(0, HEADER_MESSAGE_LENGTH),
    status_code: error.status,
    retry_after: error.retryAfter ?? null,
    max_retries: error.maxRetries ?? null,
    show_details: hasDetails,
  };
  return {
    [ERROR_HEADER]: asciiJson(report),
    ...(error.retryAfter !== undefined && { 'Retry-After': String(Math.ceil(error.retryAfter / 1000)) }),
  };
}
