import { RETRY_HEADER } from '../wire.js';
import type { RequestContext } from './htmx.js';

const SILENCE_MS = 20_000;

export type Silence = 'timeout' | 'lost';

/**
 * Sends the request once, and rejects only if it is aborted. It uses XHR, since fetch reports no upload progress.
 * The time-out counts silence, so a large file on a slow link gets through as long as it moves.
 */
export function send({ request, sourceElement }: RequestContext, retries: number): Promise<Response | Silence> {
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
      for (const bar of sourceElement.querySelectorAll('progress')) bar.value = (bar.max * loaded) / (total || 1);
    };
    xhr.onprogress = heard;
    xhr.onload = () => resolve(responseOf(xhr, request.action));
    xhr.onerror = () => resolve('lost');
    xhr.onabort = () => (request.signal.aborted ? reject(request.signal.reason) : resolve('lost'));
    xhr.onloadend = () => clearTimeout(timer);
    request.signal.addEventListener('abort', () => xhr.abort());
    heard();
    xhr.send(request.body);
  });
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
