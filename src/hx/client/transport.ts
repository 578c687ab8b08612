import { RETRY_HEADER } from '../wire.js';
import type { RequestContext } from './htmx.js';

export const SILENCE_MS = 20_000;

export type Sendable = Omit<RequestContext['request'], 'abort'>;

export type Silence = 'timeout' | 'lost';

/**
 * Sends the request once, and rejects only if it is aborted. It uses XHR, since fetch reports no upload progress.
 * The time-out counts silence, so a large file on a slow link gets through as long as it moves.
 */
export function send(request: Sendable, retries: number, source?: Element): Promise<Response | Silence> {
  return new Promise((resolve, reject) => {
    request.signal.throwIfAborted();
    const xhr = new XMLHttpRequest();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const heard = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        resolve('timeout');
        xhr.abort();
      }, SILENCE_MS);
    };
    xhr.open(request.method, request.action);
    xhr.responseType = 'blob';
    for (const [name, value] of Object.entries(request.headers)) xhr.setRequestHeader(name, value);
    if (retries > 0) xhr.setRequestHeader(RETRY_HEADER, String(retries));
    xhr.upload.onprogress = ({ loaded, total }) => {
      heard();
      for (const bar of source?.querySelectorAll('progress') ?? []) bar.value = (bar.max * loaded) / (total || 1);
    };
    xhr.onprogress = heard;
    xhr.onload = () => resolve(wasCut(xhr) ? 'lost' : responseOf(xhr, request.action));
    xhr.onerror = () => resolve('lost');
    xhr.onabort = () => (request.signal.aborted ? reject(request.signal.reason) : resolve('lost'));
    xhr.onloadend = () => clearTimeout(timer);
    request.signal.addEventListener('abort', () => xhr.abort());
    heard();
    xhr.send(request.body);
  });
}

// Firefox can report a connection that was cut as a success, with status 0 or with half a body.
function wasCut(xhr: XMLHttpRequest): boolean {
  const promised = xhr.getResponseHeader('Content-Encoding') ? 0 : Number(xhr.getResponseHeader('Content-Length'));
  return xhr.status === 0 || (xhr.response?.size ?? 0) < promised;
}

function responseOf(xhr: XMLHttpRequest, asked: string): Response {
  // A redirect was followed, so this is some whole page, such as a proxy's sign-in form.
  if (new URL(xhr.responseURL).pathname !== new URL(asked, document.baseURI).pathname) {
    return new Response(null, { headers: { 'HX-Redirect': xhr.responseURL } });
  }
  const lines = xhr.getAllResponseHeaders().matchAll(/^([^:]+): (.*)$/gm);
  const headers = [...lines].map(([, name = '', value = '']): [string, string] => [name.trim(), value]);
  return new Response(xhr.response?.size ? xhr.response : null, { status: xhr.status, headers });
}
