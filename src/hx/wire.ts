// The names that the server and the browser agree on.

export const ACTION_HEADER = 'HQ-HX-Action';
export const ERROR_HEADER = 'HQ-HX-Action-Error';
export const RETRY_HEADER = 'HQ-HX-Retry';
export const VALIDATE_HEADER = 'HQ-HX-Validate';
export const KEY_HEADER = 'Idempotency-Key';
/** Stands for the user whose page sent the request. */
export const OWNER_HEADER = 'HQ-HX-Owner';
/** For how many milliseconds a write has been in the outbox. */
export const AGE_HEADER = 'HQ-HX-Age';
/** The query of a watch's next call. */
export const NEXT_HEADER = 'HQ-HX-Next';
export const EVENT_STREAM = 'text/event-stream';

// A form without JavaScript can set no header, so it sends these.
export const ACTION_PARAM = '_hq-hx-action';
export const METHOD_PARAM = '_method';
export const KEY_FIELD = '_idempotency-key';
export const FORM_FIELD = '_form';
export const ROWS_FIELD = '_rows';
/** The row of a form that asks for its options. */
export const ROW_FIELD = '_row';

export const CLOSE_DIALOG_EVENT = 'hx:close-dialog';
export const PAGE_CACHE = 'hx-pages';
export const DEBUG_COOKIE = 'hx-debug';

/** The JSON in the `HQ-HX-Action-Error` header. */
export interface ErrorReport {
  action: string | null;
  message: string;
  status_code: number;
  /** Milliseconds. */
  retry_after: number | null;
  max_retries: number | null;
  /** Whether the body holds a stack trace to show. */
  show_details: boolean;
}

/** `nets.0.mesh` as `nets.mesh`, and so a blank row's `nets.__1__.mesh`. */
export const withoutRows = (name: string): string => name.replace(/\.(\d+|__\d+__)(?=\.|$)/g, '');

/** JSON that is safe in a header, whatever text it holds. */
export function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/**
 * Values as a form would send them: a list repeats its name, `null` is blank, `undefined` is left out, and what is
 * inside an object is named by its path.
 */
export function entriesOf(values: object = {}, prefix = ''): [name: string, value: string][] {
  const entries: [string, string][] = [];
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) continue;
    const name = prefix + key;
    const isList = Array.isArray(value);
    if ((isList ? value[0] : value)?.constructor === Object) entries.push(...entriesOf(value, `${name}.`));
    else for (const item of isList ? value : [value]) entries.push([name, String(item ?? '')]);
  }
  return entries;
}
