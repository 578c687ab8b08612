import { ACTION_PARAM, PAGE_CACHE } from '../wire.js';

/** A link can be silent for minutes without failing. */
const PATIENCE_MS = 8000;

// The compiler cannot have the types of a worker beside those of a page.
interface FetchEvent extends Event {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}
declare function skipWaiting(): void;

/** Serves the copies that `offline-copy.ts` keeps, when the server cannot be reached. It never sees to an action. */
export function serveOfflineCopies(): void {
  addEventListener('install', () => skipWaiting());
  addEventListener('fetch', (event) => {
    const { request } = event as FetchEvent;
    if (request.method !== 'GET' || request.url.includes(ACTION_PARAM) || !request.destination) return;
    (event as FetchEvent).respondWith(answer(request));
  });
}

async function answer(request: Request): Promise<Response> {
  const isPage = request.mode === 'navigate';
  const copy = await caches.match(request, { cacheName: PAGE_CACHE, ignoreSearch: isPage, ignoreVary: true });
  if (!copy) return fetch(request);
  // Built files are named by their content. Any other is asked for, as a page is.
  if (/\/build\/[^/]+$/.test(request.url)) return copy;
  return Promise.race([
    fetch(request).then((fresh) => (fresh.status >= 502 && fresh.status <= 504 ? copy : fresh)),
    new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, copy)),
  ]).catch(() => copy);
}
