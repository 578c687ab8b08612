import { ACTION_HEADER, ACTION_PARAM, entriesOf, KEY_FIELD, KEY_HEADER, VALIDATE_HEADER } from '../wire.js';
import type { RequestContext } from './htmx.js';

/** Writes that were given up on, and may have happened all the same. */
const unsettled = new WeakMap<Element, { content: string; key: string }>();

export const isWrite = ({ request }: RequestContext): boolean =>
  request.method !== 'GET' && !request.headers[VALIDATE_HEADER];

/** Names the action in the header and in the query, and gives a write its key. */
export function addressRequest(ctx: RequestContext): void {
  const { sourceElement: source, request } = ctx;
  const action = source.getAttribute('hq-hx-action');
  if (action === null || !request.body) return;
  const url = new URL(request.action, document.baseURI);
  url.searchParams.set(ACTION_PARAM, action);
  request.action = url.pathname + url.search;
  request.headers[ACTION_HEADER] = action;

  // htmx would join a list with commas, and send null as the word.
  for (const name of [...Object.keys(ctx.vals ?? {}), KEY_FIELD, ACTION_PARAM]) request.body.delete(name);
  for (const [name, value] of entriesOf(ctx.vals)) request.body.append(name, value);

  const field = source.getAttribute('hq-hx-validate');
  if (field) {
    request.headers[VALIDATE_HEADER] = field;
    // The form's files would go up again with every pause in typing.
    for (const [name, value] of [...request.body])
      if (value instanceof File && name !== field) request.body.delete(name);
  }
  if (!isWrite(ctx)) return;
  const earlier = unsettled.get(source);
  request.headers[KEY_HEADER] = earlier?.content === contentOf(ctx) ? earlier.key : newKey();
}

/** Gives a read the values that the hidden fields inside `selector` have now. */
export function rereadFields({ request }: RequestContext, selector: string): void {
  const url = new URL(request.action, document.baseURI);
  const fields = document.querySelectorAll<HTMLInputElement>(`${selector} input[type=hidden]`);
  for (const { name } of fields) url.searchParams.delete(name);
  for (const { name, value } of fields) url.searchParams.append(name, value);
  request.action = url.pathname + url.search;
}

/** Sending the same thing again by hand must count as a repeat too, until a reply has got through. */
export function noteOutcome(ctx: RequestContext, isSettled: boolean): void {
  const key = ctx.request.headers[KEY_HEADER];
  if (key && !isSettled) unsettled.set(ctx.sourceElement, { content: contentOf(ctx), key });
  else unsettled.delete(ctx.sourceElement);
}

// htmx moves a DELETE's values from the body to the query on the way.
function contentOf({ request }: RequestContext): string {
  const query = new URL(request.action, document.baseURI).searchParams;
  const describe = (value: FormDataEntryValue): unknown =>
    value instanceof File ? [value.name, value.size, value.name && value.lastModified] : value;
  return JSON.stringify([...query, ...(request.body ?? [])].map(([name, value]) => [name, describe(value)]));
}

// `crypto.randomUUID` needs HTTPS, which a ship's own network seldom has.
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');
