// Keeps a copy of a page that has `<KeptOffline />`, as it was last seen. The service worker serves it.
import { OWNER_HEADER, PAGE_CACHE } from '../wire.js';
import { onHtmx } from './htmx.js';
import { owner } from './page.js';

const PASSING = 'dialog:not([id]), [data-hx-toast], .hx-reconnecting, .hx-outbox, .hx-draft, [data-hx-passing]';
const MARKS = ['aria-busy', 'aria-disabled', 'data-hx-overlay', 'open'];
const SETTLE_MS = 200;
const POLICY = 'Content-Security-Policy';

/** Browsers have no service worker or cache over plain HTTP, except on localhost. */
export async function keepOfflineCopy(): Promise<void> {
  if (!('caches' in window && 'serviceWorker' in navigator && owner())) return;
  const worker = document.querySelector<HTMLElement>('[data-hx-offline]')?.dataset.hxOffline;
  const cache = await caches.open(PAGE_CACHE);
  // Whoever is here now must not be shown the last user's page.
  for (const request of await cache.keys()) {
    const keptFor = (await cache.match(request))?.headers.get(OWNER_HEADER);
    if (keptFor && keptFor !== owner()) await cache.delete(request);
  }
  if (!worker) return;

  const page = location.pathname;
  const parts = document.querySelectorAll<HTMLLinkElement & HTMLScriptElement>('script[src], link[href], img[src]');
  for (const asset of new Set([...parts].map(({ src, href }) => src || href))) {
    if (!(asset.includes('/build/') && (await cache.match(asset, { ignoreVary: true })))) await cache.add(asset);
  }
  // A page cannot read its own headers. With no link it is the copy, which has the policy.
  const fresh = await fetch(page, { method: 'HEAD', redirect: 'error' }).catch(() => undefined);
  const model = fresh?.ok ? fresh : await cache.match(page);
  if (!model) return;
  const policy = model.headers.get(POLICY);
  const save = async (): Promise<void> => {
    if (location.search) return;
    const headers = { 'Content-Type': 'text/html; charset=utf-8', [OWNER_HEADER]: owner(), [POLICY]: policy ?? '' };
    await cache.put(page, new Response(snapshot(), { headers })).catch(() => {});
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  onHtmx('finally:swap', () => {
    clearTimeout(timer);
    timer = setTimeout(save, SETTLE_MS);
  });
  await save();
  await navigator.serviceWorker.register(worker, { scope: page });
}

export const forgetOfflineCopies = (): unknown => window.caches?.delete(PAGE_CACHE);

function snapshot(): string {
  const copy = document.documentElement.cloneNode(true) as HTMLElement;
  for (const passing of copy.querySelectorAll(PASSING)) passing.remove();
  for (const mark of MARKS) for (const marked of copy.querySelectorAll(`[${mark}]`)) marked.removeAttribute(mark);
  return `<!doctype html>${copy.outerHTML}`;
}
