// What a form asks of its action besides running it: one field's errors, another row, or itself again with its errors.
import { escapeHtml } from '@kitajs/html';
import { HxError, InvalidInput, NO_QUERY, type Problem } from '../core/error.js';
import { errorHeaders, expected, type FailureOptions } from '../core/failure.js';
import type { ActionSpec } from '../core/members.js';
import { type HttpResponse, htmlResponse } from '../core/response.js';
import { type DrawnForm, within } from '../scope.js';
import { FORM_FIELD, ROW_FIELD, ROWS_FIELD } from '../wire.js';
import { parseInput } from './input.js';
import { fieldsOf, type Schema } from './schema.js';
import { nested, nextRowNumber, type RawValues, rowNumbersIn, specAt, valueAt, withoutGaps } from './values.js';

export interface FormRequest {
  readonly action: ActionSpec;
  readonly values: RawValues;
  /** The address of the view. */
  readonly url: string;
  /** The field that is being checked as it is typed, if one is. */
  readonly checked: string;
  readonly options: FailureOptions & { readonly dev?: boolean };
  run(values: RawValues): Promise<HttpResponse>;
  /** The page or the fragment that has the form, unless the view answers with something else. */
  draw(values: RawValues): Promise<string | undefined>;
}

export const involvesForm = ({ form }: ActionSpec, values: RawValues, checked: string): boolean =>
  Boolean(form || checked || values[ROWS_FIELD] || values[ROW_FIELD]);

export async function answerForm(request: FormRequest): Promise<HttpResponse> {
  const { action, values, checked } = request;
  if (checked) return htmlResponse(escapeHtml(action.schema ? await messagesAt(action.schema, values, checked) : ''));
  if (values[ROWS_FIELD]) return changeRows(request);
  try {
    return await request.run(values[ROW_FIELD] ? withRowOnTop(values) : values);
  } catch (thrown) {
    const error = expected(thrown, request.options);
    if (!action.form || error?.status !== 422) throw thrown;
    const problems = error instanceof InvalidInput ? error.problems : [{ field: undefined, message: error.message }];
    const html = await redraw(request, values, problems);
    if (html === undefined) throw request.options.dev && action.form === 'page' ? withReason(error) : error;
    const response = htmlResponse(html, 422);
    return { ...response, headers: { ...response.headers, ...errorHeaders(error, action.name, false) } };
  }
}

function withReason({ message }: HxError): HxError {
  const advice = 'Put what it needs in the path, or name a GET action as "form".';
  return new HxError(`${message} (page() did not draw this form again. ${NO_QUERY} ${advice})`, { status: 422 });
}

async function messagesAt(schema: Schema, values: RawValues, name: string): Promise<string> {
  try {
    await parseInput(schema, values);
    return '';
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    const path = `${withoutGaps(nested(fieldsOf(schema), values), name)}.`;
    return error.problems.flatMap(({ field, message }) => (`${field}.`.startsWith(path) ? message : [])).join(' ');
  }
}

/** Adds or removes a row for a browser without JavaScript. */
async function changeRows(request: FormRequest): Promise<HttpResponse> {
  const { action, values } = request;
  const [change, path = ''] = String(values[ROWS_FIELD]).split(' ');
  if (!action.schema || !specAt(fieldsOf(action.schema), path)?.fields) {
    throw new HxError(`This form has no rows named "${path}".`);
  }
  const typed = nested(fieldsOf(action.schema), values);
  const next = nextRowNumber(rowNumbersIn(valueAt(typed, withoutGaps(typed, path))));
  const changed =
    change === 'add'
      ? { ...values, [`${path}.${next}`]: '' }
      : Object.fromEntries(Object.entries(values).filter(([name]) => !`${name}.`.startsWith(`${path}.`)));
  const html = await redraw(request, changed, []);
  if (html === undefined) throw new HxError('That form is no longer on the page.', { status: 409 });
  return htmlResponse(html);
}

/** So that an action which offers a row's options finds that row's `nets.2.genus` as `genus`. */
function withRowOnTop(values: RawValues): RawValues {
  const row = `${values[ROW_FIELD]}.`;
  const own = Object.entries(values).filter(([name]) => name.startsWith(row));
  return { ...values, ...Object.fromEntries(own.map(([name, value]) => [name.slice(row.length), value])) };
}

/** Gives nothing if the form that was sent is drawn no more. */
async function redraw(request: FormRequest, values: RawValues, problems: readonly Problem[]) {
  const forms: DrawnForm[] = [];
  const rejection = { action: request.action.name, url: request.url, values, problems, forms };
  const html = await within({ rejection }, () => request.draw(values));
  const sent = values[FORM_FIELD];
  if (sent === undefined || forms.some(({ region }) => region.id === sent)) return html;
  // A form's id changes with a value that it is given to start from. What it does not let the user change still tells.
  const [heir, rival] = forms.filter((form) => form.couldHaveSent(values));
  if (!heir || rival || !/^[A-Za-z][\w-]*$/.test(String(sent))) return undefined;
  return within({ rejection: { ...rejection, heir: heir.region.id } }, () => request.draw(values));
}
