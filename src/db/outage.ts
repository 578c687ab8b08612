import { codeOf } from '../base/error-code.js';

// PostgreSQL is out of reach, shutting down, starting up or out of connections.
const CODES = new Set([
  ...['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'ETIMEDOUT', 'EHOSTUNREACH', 'ENETUNREACH', 'EAI_AGAIN'],
  ...['57P01', '57P02', '57P03', '53300'],
]);
// The driver gives these no code.
const LOST_CONNECTION =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying)/;

/** Whether the same work may succeed once the database is back. */
export function isOutage(error: unknown): boolean {
  return CODES.has(codeOf(error)) || (error instanceof Error && LOST_CONNECTION.test(error.message));
}
