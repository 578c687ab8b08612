import { ACTION_HEADER, KEY_HEADER } from '../wire.js';
import { emit, fromTemplate } from './dom.js';
import { type Failure, failureOf } from './failure.js';
import type { RequestContext } from './htmx.js';
import { isWrite } from './request.js';
import { type Sendable, type Silence, send } from './transport.js';

const RETRIES = 6;
const FIRST_WAIT_MS = 250;
export const LONGEST_WAIT_MS = 5000;
const PATIENCE_MS = 60_000;

/** The detail of the `hx:attempt` event. */
export interface Attempt {
  action: string;
  outcome: number | string;
  milliseconds: number;
  attempt: number;
}

const reconnecting = new Set<object>();
let notice: HTMLElement | null = null;

/** Sends the request until `accepts` takes its response, or there is no more reason to try. */
export async function sendWithRetries(
  ctx: RequestContext,
  accepts: (response: Response) => Promise<boolean>,
): Promise<Response | Failure> {
  const start = Date.now();
  try {
    for (let retries = 0; ; retries++) {
      const result = await attempt(ctx.request, retries, ctx.sourceElement);
      if (result instanceof Response && (await accepts(result))) return result;

      const failure = await failureOf(result);
      const wait = failure.retryAfter ?? backoff(retries);
      if (!mayRetry(ctx, failure, retries, Date.now() - start + wait)) return failure;
      setReconnecting(ctx, true);
      await new Promise((resume) => setTimeout(resume, wait));
      if (!isWrite(ctx) && !ctx.sourceElement.isConnected && !ctx.target?.isConnected) ctx.request.abort();
    }
  } finally {
    setReconnecting(ctx, false);
  }
}

/** Sends the request once, and tells the debug bar. */
export async function attempt(request: Sendable, retries: number, source?: Element): Promise<Response | Silence> {
  const sentAt = Date.now();
  const result = await send(request, retries, source);
  const outcome = typeof result === 'string' ? result : result.status;
  const action = request.headers[ACTION_HEADER] ?? request.action;
  emit(document, 'hx:attempt', { action, outcome, milliseconds: Date.now() - sentAt, attempt: retries + 1 });
  return result;
}

export const backoff = (retries: number): number =>
  Math.min(FIRST_WAIT_MS * 2 ** retries, LONGEST_WAIT_MS) * (0.5 + Math.random() / 2);

function mayRetry(ctx: RequestContext, failure: Failure, retries: number, elapsed: number): boolean {
  // A write that is not an action has no key, and so could happen twice.
  if (isWrite(ctx) && !ctx.request.headers[KEY_HEADER]) return false;
  if (failure.maxRetries !== undefined) return retries < failure.maxRetries;
  if (!failure.isUncertain && failure.retryAfter === undefined) return false;
  if (ctx.sourceElement.hasAttribute('hq-hx-background')) return true;
  // The first try is made all the same: a laptop with no network may be its own server.
  return (navigator.onLine || isWrite(ctx)) && retries < RETRIES && elapsed < PATIENCE_MS;
}

export function setReconnecting(request: object, isReconnecting: boolean): void {
  if (isReconnecting) reconnecting.add(request);
  else reconnecting.delete(request);
  if (reconnecting.size === 0) {
    notice?.remove();
    notice = null;
  } else if (!notice) {
    notice = fromTemplate('reconnecting').querySelector('[popover]');
    if (notice) document.body.appendChild(notice).showPopover();
  }
}
