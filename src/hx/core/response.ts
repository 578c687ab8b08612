import type { Readable } from 'node:stream';
import { htmlOf } from '../html/markup.js';
import { asciiJson, NEXT_HEADER } from '../wire.js';
import { type Download, partsOf, type Reply, type ReplyParts } from './reply.js';

export interface HttpResponse {
  status: number;
  headers: Record<string, string>;
  body: string | Buffer | Readable;
}

const HTML = 'text/html; charset=utf-8';

export const htmlResponse = (body: string, status = 200): HttpResponse => ({
  status,
  headers: { 'Content-Type': HTML },
  body,
});

/** A reply as htmx takes it. */
export async function fragmentResponse(reply: Reply): Promise<HttpResponse> {
  const parts = partsOf(reply);
  if (parts.download) return downloadResponse(parts.download);
  const fragment = htmlOf(parts.html);
  let body = typeof fragment === 'string' ? fragment : await fragment;
  for (const { region, html, style } of parts.swaps ?? []) {
    body += `<hx-partial hx-target="${region.selector}" hx-swap="${style}">${await htmlOf(html)}</hx-partial>`;
  }
  const response = htmlResponse(body, parts.html === undefined && !parts.swaps ? 204 : 200);
  addHtmxHeaders(response.headers, parts);
  return response;
}

function addHtmxHeaders(headers: Record<string, string>, parts: ReplyParts): void {
  if (parts.retarget) {
    headers['HX-Retarget'] = parts.retarget.region.selector;
    headers['HX-Reswap'] = parts.retarget.style;
  }
  if (parts.events) headers['HX-Trigger'] = asciiJson(parts.events);
  if (parts.pushUrl) headers['HX-Push-Url'] = asciiUrl(parts.pushUrl);
  if (parts.replaceUrl) headers['HX-Replace-Url'] = asciiUrl(parts.replaceUrl);
  if (parts.redirect) headers['HX-Redirect'] = asciiUrl(parts.redirect);
  if (parts.next) headers[NEXT_HEADER] = parts.next;
  if (parts.refresh) headers['HX-Refresh'] = 'true';
}

interface Navigation {
  isWrite: boolean;
  pageUrl: string;
  frame(html: JSX.Element): JSX.Element;
}

/** A reply as a browser takes it by itself: a whole page for a read, and a redirect after a write. */
export async function pageResponse(reply: Reply, { isWrite, pageUrl, frame }: Navigation): Promise<HttpResponse> {
  const { html, download, redirect, fallbackUrl, fallbackPage, pushUrl, replaceUrl } = partsOf(reply);
  if (download) return downloadResponse(download);
  const next = redirect ?? fallbackUrl ?? pushUrl ?? replaceUrl;
  const isShown = fallbackPage || (next === undefined && !isWrite);
  if (isShown && html !== undefined) return htmlResponse(await htmlOf(frame(await html)));
  return { status: 303, headers: { Location: asciiUrl(next ?? pageUrl) }, body: '' };
}

function downloadResponse({ name, type, body, inline }: Download): HttpResponse {
  const plain = name.replace(/[^\w .-]/g, '_');
  const exact = [...Buffer.from(name)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  const disposition = `${inline ? 'inline' : 'attachment'}; filename="${plain}"`;
  const headers = {
    'Content-Type': type,
    'Content-Disposition': plain === name ? disposition : `${disposition}; filename*=UTF-8''${exact}`,
    'X-Content-Type-Options': 'nosniff',
  };
  return { status: 200, headers, body };
}

const asciiUrl = (url: string): string => url.replace(/[^!-~]+/g, encodeURIComponent);
