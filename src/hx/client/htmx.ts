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
  /** Ours: the `moment()` of typing at which the request began. */
  startedAt?: number;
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
  tasks: { fragment: DocumentFragment; swapSpec: { style: string } }[];
  issueRequest(): void;
  dropRequest(): void;
}

export const htmx: { config: object; process(root: Element): void; swap(ctx: object): Promise<void> } = (window as any)
  .htmx;

export function onHtmx(name: string, listener: (event: CustomEvent<HtmxDetail>) => void, signal?: AbortSignal): void {
  document.addEventListener(`htmx:${name}`, listener as EventListener, { signal });
}

/** Resolves once htmx is through with the request, its swaps and events included. A `swapIn` has no request. */
export function finished(ctx: RequestContext): Promise<void> {
  const listening = new AbortController();
  return new Promise((resolve) => {
    listening.signal.onabort = () => resolve();
    const last = ctx.request ? 'finally:request' : 'finally:swap';
    onHtmx(last, ({ detail }) => detail.ctx === ctx && listening.abort(), listening.signal);
  });
}
