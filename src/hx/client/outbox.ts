// Every tab may send the oldest write, and only that one. Its key makes it happen once, and the next goes only when it
// has been answered. So order and "once" need no lock between tabs, which plain HTTP would not give.
import { ACTION_HEADER, AGE_HEADER, KEY_HEADER, OWNER_HEADER } from '../wire.js';
import { emit } from './dom.js';
import { type Failure, failureOf, holdsForm } from './failure.js';
import { forget, keep, kept } from './kept.js';
import { owner } from './page.js';
import { attempt, backoff, LONGEST_WAIT_MS } from './retry.js';
import { type StoredWrite, storedWrites, valuesOf } from './stored-write.js';
import { type PlainReply, swapIn } from './swap-in.js';
import { drawTray } from './tray.js';
import { OUTBOX_EVENT } from './waiting.js';

/** How many failures in a row a form sits through before its write is left to wait. */
const FORM_PATIENCE = 3;

/** What one tab tells the others. Without a reply, the write was discarded. */
interface Ending {
  readonly write: StoredWrite;
  readonly reply?: PlainReply;
}

/** Forms that are still showing as busy, and will deal with the reply themselves. */
const callers = new Map<string, { source: Element; hear(response?: Response): void }>();
/** Another tab's message can come before its change to the storage does. */
const ended = new Set<string>();
const madeHere = new Set<string>();
let tabs: BroadcastChannel | undefined;
let flight: { key: string; stop: AbortController } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let failures = 0;
let signInUrl: string | undefined;

const unended = (): StoredWrite[] => storedWrites().filter(({ key }) => !ended.has(key));
const waiting = (): StoredWrite[] => unended().filter(({ refusal }) => !refusal);

export function startOutbox(): void {
  tabs = new BroadcastChannel(`hx:${owner()}:outbox`);
  tabs.onmessage = ({ data }: MessageEvent<Ending>) => {
    end(data);
    // That tab is working through the list. Two would only double the traffic.
    if (waiting().some(({ key }) => madeHere.has(key))) sendNext();
    else sendIn(LONGEST_WAIT_MS);
  };
  addEventListener('storage', () => {
    show();
    if (!timer) sendIn(LONGEST_WAIT_MS);
  });
  addEventListener('online', sendNext);
  show();
  sendNext();
}

/**
 * Stores a write and sends it in its turn. Gives nothing if it cannot be stored. The promise gives the reply, if that
 * comes while `source` is still waiting for it, and nothing once the write has been left to the outbox.
 */
export function post(write: StoredWrite, source?: Element): Promise<Response | undefined> | undefined {
  if (!keep('write', write.key, write)) return undefined;
  madeHere.add(write.key);
  const reply = new Promise<Response | undefined>((hear) => {
    if (source && failures < FORM_PATIENCE) callers.set(write.key, { source, hear });
    else hear(undefined);
  });
  show();
  sendNext();
  return reply;
}

function sendIn(milliseconds: number): void {
  clearTimeout(timer);
  timer = setTimeout(sendNext, milliseconds);
}

async function sendNext(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  if (flight) return;
  const [write] = waiting();
  if (!write) return;
  const stop = new AbortController();
  flight = { key: write.key, stop };
  const outcome = await send(write, stop.signal).catch(() => undefined);
  if (stop.signal.aborted) return;
  flight = undefined;
  if (!outcome || !('status' in outcome)) return waitOut(outcome);
  announce({ write, reply: outcome });
  sendNext();
}

/** Gives the server's last word on the write, or why it has to go on waiting. */
async function send(write: StoredWrite, signal: AbortSignal): Promise<PlainReply | Failure> {
  const { key, action, method, url, body, madeAt, formId } = write;
  const headers = {
    [ACTION_HEADER]: action,
    [KEY_HEADER]: key,
    [OWNER_HEADER]: owner(),
    [AGE_HEADER]: String(Math.abs(Date.now() - madeAt)),
    'HX-Current-URL': location.href,
  };
  const fields = body === null ? null : new URLSearchParams(body);
  const result = await attempt({ action: url, method, headers, body: fields, signal }, failures);
  if (typeof result === 'string') return failureOf(result);
  const { status, ok } = result;
  const isOurs = result.headers.has(OWNER_HEADER);
  // A ship's captive portal answers 200 to anything.
  if (status === 401 || (ok && !isOurs)) {
    signInUrl = result.headers.get('HX-Redirect') ?? location.href;
    return failureOf('timeout');
  }
  const reply = { status, headers: [...result.headers], body: await result.clone().text() };
  if (ok) return reply;
  const failure = await failureOf(result.clone());
  const mayPass = failure.isUncertain || failure.retryAfter !== undefined || status === 408;
  if (failure.maxRetries === undefined ? mayPass : failures < failure.maxRetries) return failure;
  const refusal = {
    message: failure.message,
    canRetry: failure.isPassing || !isOurs,
    form: (await holdsForm(result, formId)) ? reply.body : undefined,
  };
  if (kept('write', key) && !keep('write', key, { ...write, refusal })) {
    // With no room for the reason either, it stays as it is.
    if (!keep('write', key, { ...write, refusal: { ...refusal, form: undefined } })) return failure;
  }
  return reply;
}

function waitOut(failure: Failure | undefined): void {
  sendIn(failure?.retryAfter ?? backoff(failures));
  if (++failures >= FORM_PATIENCE || failure?.isSilence || !navigator.onLine) {
    for (const { hear } of callers.values()) hear();
    callers.clear();
  }
  show();
}

function announce(ending: Ending): void {
  tabs?.postMessage(ending);
  end(ending);
}

function end({ write, reply }: Ending): void {
  const { key, page, targetId, swap } = write;
  if (ended.has(key)) return;
  if (flight?.key === key) {
    flight.stop.abort();
    flight = undefined;
  }
  const caller = callers.get(key);
  const isHeard = reply && caller?.source.isConnected;
  const isSaved = reply && reply.status < 300;
  callers.delete(key);
  caller?.hear(isHeard ? new Response(reply.body || null, reply) : undefined);
  if (isSaved || !reply) ended.add(key);
  if (isSaved || !reply || isHeard) forget('write', key);
  if (reply) [failures, signInUrl] = [0, undefined];
  if (isSaved && !isHeard && page === location.pathname) swapIn(reply, targetId, swap);
  show();
}

function show(): void {
  const writes = unended();
  drawTray(writes, signInUrl, {
    discard(write) {
      announce({ write });
      sendNext();
    },
    retry: ({ refusal: _, ...write }) => post(write),
  });
  const effects = writes.flatMap((write) =>
    write.refusal ? [] : { key: write.key, action: write.action, values: valuesOf(write) },
  );
  emit(document, OUTBOX_EVENT, effects);
}
