import { ERROR_HEADER, type ErrorReport } from '../wire.js';
import { say } from './page.js';
import type { Silence } from './transport.js';

export interface Failure {
  readonly message: string;
  readonly details?: string;
  /** The link or a gateway failed, so the action may or may not have run. */
  readonly isUncertain: boolean;
  /** Nothing was heard for a long time. */
  readonly isSilence?: boolean;
  /** Whether the same request could succeed later. */
  readonly isPassing: boolean;
  readonly retryAfter?: number;
  readonly maxRetries?: number;
}

export async function failureOf(outcome: Response | Silence): Promise<Failure> {
  if (typeof outcome === 'string') {
    const isSilence = outcome === 'timeout';
    const message = isSilence
      ? say('The server took too long to answer.')
      : say('There is no connection to the server.');
    return { message, isSilence, isUncertain: true, isPassing: true };
  }
  const { status, headers } = outcome;
  const report: Partial<ErrorReport> = JSON.parse(headers.get(ERROR_HEADER) ?? '{}');
  // A proxy's error page is for a whole window, and says nothing that its status does not.
  const text = headers.get('Content-Type')?.startsWith('text/plain') ? await outcome.text() : '';
  const retryAfter = report.retry_after ?? (Number(headers.get('Retry-After')) * 1000 || undefined);
  return {
    message:
      (report.show_details ? report.message : text || report.message) ||
      say('The server answered with error #.').replace('#', String(status)),
    details: report.show_details ? text : undefined,
    isUncertain: status >= 502 && status <= 504,
    isPassing: status >= 500 || status === 429 || retryAfter !== undefined,
    retryAfter,
    maxRetries: report.max_retries ?? undefined,
  };
}

/** Whether the response is a refusal that draws this form again. */
export async function holdsForm(response: Response, id: string): Promise<boolean> {
  if (response.status !== 422 || !response.headers.get('Content-Type')?.startsWith('text/html')) return false;
  return id !== '' && (await response.clone().text()).includes(` id="${id}"`);
}
