import { ACTION_HEADER, KEY_HEADER } from '../wire.js';
import type { RequestContext } from './htmx.js';
import { kept, keptIds } from './kept.js';

/** A write as the outbox keeps it. A later release may be the one to send it: fields may be added, never changed. */
export interface StoredWrite {
  readonly key: string;
  /** Rises from one write to the next, even if the clock is put back. */
  readonly order: number;
  readonly madeAt: number;
  readonly action: string;
  readonly method: string;
  readonly url: string;
  readonly body: string | null;
  /** Where it was made, and so where its reply belongs. */
  readonly page: string;
  readonly formId: string;
  readonly targetId: string;
  readonly swap: string;
  /** What to call it, and what the user typed. */
  readonly label: string;
  readonly texts: readonly string[];
  readonly refusal?: { readonly message: string; readonly canRetry: boolean; readonly form: string | undefined };
}

const SECRETS = 'input[type=password], input[autocomplete$=password]';
const TEXTS = 'textarea, select, input:not([type=hidden], [type=checkbox], [type=radio])';

/** Oldest first. */
export const storedWrites = (): StoredWrite[] =>
  keptIds('write')
    .flatMap((key) => kept<StoredWrite>('write', key) ?? [])
    .sort((a, b) => a.order - b.order || a.key.localeCompare(b.key));

/** Nothing, for a write that may not wait, or that holds a file or a password. */
export function storable({ sourceElement: source, request, target, swap }: RequestContext): StoredWrite | undefined {
  const { action: url, method, body, headers } = request;
  const key = headers[KEY_HEADER];
  if (!key || !source.hasAttribute('hq-hx-may-wait') || body instanceof FormData) return undefined;
  const values = valuesOf({ url, body: body && String(body) });
  if ([...document.querySelectorAll<HTMLInputElement>(SECRETS)].some(({ name }) => values.has(name))) return undefined;
  const form = source.closest('form');
  const fields = (form ?? source).querySelectorAll<HTMLInputElement>(TEXTS);
  return {
    key,
    order: Math.max(Date.now(), (storedWrites().at(-1)?.order ?? 0) + 1),
    madeAt: Date.now(),
    action: headers[ACTION_HEADER] ?? '',
    method,
    url,
    body: body && String(body),
    page: location.pathname,
    formId: form?.getAttribute('id') ?? '',
    targetId: target?.getAttribute('id') ?? '',
    swap,
    label: labelOf(source),
    texts: [...fields].map(({ value }) => value).filter(Boolean),
  };
}

export const valuesOf = ({ url, body }: Pick<StoredWrite, 'url' | 'body'>): URLSearchParams =>
  new URLSearchParams(body ?? new URL(url, document.baseURI).search);

function labelOf(source: HTMLElement): string {
  const button = source.querySelector('[type=submit]') ?? source;
  const name =
    source.getAttribute('hx-confirm') ??
    source.ariaLabel ??
    source.closest('dialog')?.ariaLabel ??
    button.textContent.trim();
  return source.matches('[type=checkbox]') ? `${source.matches(':checked') ? '☑' : '☐'} ${name}` : name;
}
