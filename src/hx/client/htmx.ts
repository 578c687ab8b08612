import 'htmx.org/dist/htmx.esm.js';

/** The part of htmx's request context that this layer reads and changes. */
export interface RequestContext {
  sourceElement: HTMLElement;
  target: Element | undefined;
  swap: string;
  select?: string;
  confirm?: string;
  vals?: object;
  status: string;
  fetch?: () => Promise<Response>;
  request: {
    action: string;
    method: string;
    headers: Record<string, string>;
    body: FormData | URLSearchParams | null;
    signal: AbortSignal;
    abort(): void;
  };
}

interface HtmxDetail {
  ctx: RequestContext;
  issueRequest(): void;
  dropRequest(): void;
}

export const htmx: { config: object } = (window as any).htmx;

export function onHtmx(name: string, listener: (event: CustomEvent<HtmxDetail>) => void, signal?: AbortSignal): void {
  document.addEventListener(`htmx:${name}`, listener as EventListener, { signal });
}

/** Resolves once htmx is through with the request, its swaps and events included. */
export function finished(ctx: RequestContext): Promise<void> {
  const listening = new AbortController();
  return new Promise((resolve) => {
    listening.signal.onabort = () => resolve();
    onHtmx('finally:request', ({ detail }) => detail.ctx === ctx && listening.abort(), listening.signal);
  });
}
