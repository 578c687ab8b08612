import { ACTION_HEADER, KEY_HEADER } from '../wire.js';
import { emit, fromTemplate } from './dom.js';
import { type Failure, failureOf } from './failure.js';
import type { RequestContext } from './htmx.js';
import { isWrite } from './request.js';
import { send } from './transport.js';

const RETRIES = 6;
const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 5000;
const PATIENCE_MS = 60_000;

/** The detail of the `hx:attempt` event. */
export interface Attempt {
  action: string;
  outcome: number | string;
  milliseconds: number;
  attempt: number;
}

const reconnecting = new Set<RequestContext>();
let notice: HTMLElement | null = null;

/** Sends the request until `accepts` takes its response, or there is no more reason to try. */
export async function sendWithRetries(
  ctx: RequestContext,
  accepts: (response: Response) => Promise<boolean>,
): Promise<Response | Failure> {
  const start = Date.now();
  try {
    for (let retries = 0; ; retries++) {
      const sentAt = Date.now();
      const result = await send(ctx, retries);
      const outcome = typeof result === 'string' ? result : result.status;
      const action = ctx.request.headers[ACTION_HEADER] ?? ctx.request.action;
      emit(document, 'hx:attempt', { action, outcome, milliseconds: Date.now() - sentAt, attempt: retries + 1 });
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

const backoff = (retries: number): number =>
  Math.min(FIRST_WAIT_MS * 2 ** retries, LONGEST_WAIT_MS) * (0.5 + Math.random() / 2);

function mayRetry(ctx: RequestContext, failure: Failure, retries: number, elapsed: number): boolean {
  // A write that is not an action has no key, and so could happen twice.
  if (isWrite(ctx) && !ctx.request.headers[KEY_HEADER]) return false;
  if (failure.maxRetries !== undefined) return retries < failure.maxRetries;
  if (!failure.isUncertain && failure.retryAfter === undefined) return false;
  return ctx.sourceElement.hasAttribute('hq-hx-background') || (retries < RETRIES && elapsed < PATIENCE_MS);
}

function setReconnecting(ctx: RequestContext, isReconnecting: boolean): void {
  if (isReconnecting) reconnecting.add(ctx);
  else reconnecting.delete(ctx);
  if (reconnecting.size === 0) {
    notice?.remove();
    notice = null;
  } else if (!notice) {
    notice = fromTemplate('reconnecting').querySelector('[popover]');
    if (notice) document.body.appendChild(notice).showPopover();
  }
}
