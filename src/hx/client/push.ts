// Follows each `<Watch>` on the page. Over HTTP/1.1 all of a browser's tabs share six connections to a host, so only
// the tab that the user came to last holds streams. Other visible tabs poll, and hidden ones catch up when shown.
import { EVENT_STREAM, NEXT_HEADER, OWNER_HEADER } from '../wire.js';
import { failureOf } from './failure.js';
import { onHtmx } from './htmx.js';
import { owner } from './page.js';
import { notify } from './prompts.js';
import { backoff, setReconnecting } from './retry.js';
import { type PlainReply, swapIn } from './swap-in.js';
import { SILENCE_MS } from './transport.js';

const MOST_STREAMS = 3;
const POLL_MS = 2000;
/** A stream speaks at once, unless a proxy is holding it back. */
const FIRST_BYTE_MS = 6000;
const POLLING_SPELL_MS = 60_000;

/** Aborting one makes its watch start its next request now. */
const watches = new Map<HTMLElement, AbortController>();
let hasStreams = false;
let pollUntil = 0;

export function startPush(): void {
  const tabs = new BroadcastChannel('hx:push');
  const restart = (streams: boolean): void => {
    hasStreams = streams;
    for (const turn of watches.values()) turn.abort();
  };
  const claim = (): void => {
    if (hasStreams || watches.size === 0 || document.hidden) return;
    tabs.postMessage('');
    restart(true);
  };
  const scan = (): void => {
    for (const [watch, turn] of watches) if (!watch.isConnected) turn.abort();
    for (const watch of document.querySelectorAll<HTMLElement>('[data-hx-watch]')) {
      if (watches.has(watch)) continue;
      watches.set(watch, new AbortController());
      claim();
      follow(watch).finally(() => watches.delete(watch));
    }
  };
  tabs.onmessage = () => hasStreams && restart(false);
  addEventListener('focus', claim);
  addEventListener('online', () => restart(hasStreams));
  document.addEventListener('visibilitychange', () => (document.hidden ? restart(false) : claim()));
  onHtmx('finally:swap', scan);
  scan();
}

async function follow(watch: HTMLElement): Promise<void> {
  for (let failures = 0; watch.isConnected && watch.dataset.hxWatch; ) {
    const turn = new AbortController();
    watches.set(watch, turn);
    if (!document.hidden) {
      const streams = hasStreams && Date.now() > pollUntil && [...watches.keys()].indexOf(watch) < MOST_STREAMS;
      const outcome = await ask(watch, streams, turn.signal);
      if (turn.signal.aborted) continue;
      failures = outcome === 'heard' ? 0 : failures + 1;
      if (streams && outcome === 'silent') pollUntil = Date.now() + POLLING_SPELL_MS;
      setReconnecting(watch, failures > 2 && outcome !== 'signed out');
      setTimeout(() => turn.abort(), outcome === 'heard' && !streams ? POLL_MS : backoff(failures));
    }
    if (watch.isConnected && watch.dataset.hxWatch)
      await new Promise((resume) => turn.signal.addEventListener('abort', resume));
  }
  setReconnecting(watch, false);
}

type Outcome = 'heard' | 'silent' | 'failed' | 'signed out';

/** One request, streamed or not. */
async function ask(watch: HTMLElement, streams: boolean, signal: AbortSignal): Promise<Outcome> {
  const request = new AbortController();
  const abort = (): void => request.abort();
  signal.addEventListener('abort', abort);
  let timer = setTimeout(abort, streams ? FIRST_BYTE_MS : SILENCE_MS);
  let wasHeard = false;
  try {
    const sent = { 'HX-Request': 'true', [OWNER_HEADER]: owner(), Accept: streams ? EVENT_STREAM : 'text/html' };
    const response = await fetch(watch.dataset.hxWatch ?? '', { headers: sent, signal: request.signal });
    const { status, headers } = response;
    if (status >= 400 && status < 500 && status !== 408 && status !== 429) {
      // Signing in again in another tab lets it go on.
      if (status === 401) return 'signed out';
      watch.removeAttribute('data-hx-watch');
      notify((await failureOf(response)).message);
      return 'heard';
    }
    if (!response.ok || (owner() && !headers.has(OWNER_HEADER))) return 'failed';
    const isStream = headers.get('Content-Type')?.startsWith(EVENT_STREAM);
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    let body = '';
    for (let piece = await reader?.read(); piece?.value !== undefined; piece = await reader?.read()) {
      clearTimeout(timer);
      timer = setTimeout(abort, SILENCE_MS);
      body += piece.value;
      if (!isStream) continue;
      wasHeard = true;
      setReconnecting(watch, false);
      const lines = body.split('\n');
      body = lines.pop() ?? '';
      for (const line of lines) if (line.startsWith('data: ')) await apply(watch, JSON.parse(line.slice(6)));
    }
    if (!isStream) await apply(watch, { status, headers: [...headers], body });
    return wasHeard || !isStream ? 'heard' : 'failed';
  } catch {
    return wasHeard ? 'heard' : request.signal.aborted ? 'silent' : 'failed';
  } finally {
    clearTimeout(timer);
  }
}

/** The address moves on together with the swaps, so that asking it again misses nothing. */
async function apply(watch: HTMLElement, reply: PlainReply): Promise<void> {
  if (!watch.isConnected) return;
  // The swaps are made before this returns.
  const swapped = swapIn(reply);
  const next = new Headers(reply.headers).get(NEXT_HEADER);
  if (next) watch.dataset.hxWatch = new URL(watch.dataset.hxWatch ?? '', document.baseURI).pathname + next;
  else watch.removeAttribute('data-hx-watch');
  await swapped;
}
