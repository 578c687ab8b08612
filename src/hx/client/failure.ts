import { ERROR_HEADER, type ErrorReport } from '../wire.js';
import type { Silence } from './transport.js';

export interface Failure {
  readonly message: string;
  readonly details?: string;
  /** The link or a gateway failed, so the action may or may not have run. */
  readonly isUncertain: boolean;
  /** Whether the same request could succeed later. */
  readonly isPassing: boolean;
  readonly retryAfter?: number;
  readonly maxRetries?: number;
}

const SILENCES: Record<Silence, string> = {
  timeout: 'The server took too long to answer.',
  lost: 'There is no connection to the server.',
};

export async function failureOf(outcome: Response | Silence): Promise<Failure> {
  if (typeof outcome === 'string') return { message: SILENCES[outcome], isUncertain: true, isPassing: true };
  const { status, headers } = outcome;
  const report: Partial<ErrorReport> = JSON.parse(headers.get(ERROR_HEADER) ?? '{}');
  // A proxy's error page is for a whole window, and says nothing that its status does not.
  const text = headers.get('Content-Type')?.startsWith('text/plain') ? await outcome.text() : '';
  const retryAfter = report.retry_after ?? (Number(headers.get('Retry-After')) * 1000 || undefined);
  return {
    message:
      (report.show_details ? report.message : text || report.message) || `The server answered with error ${status}.`,
    details: report.show_details ? text : undefined,
    isUncertain: status >= 502 && status <= 504,
    isPassing: status >= 500 || status === 429 || retryAfter !== undefined,
    retryAfter,
    maxRetries: report.max_retries ?? undefined,
  };
}
