import { codeOf } from '../base/error-code.js';

// PostgreSQL is out of reach, shutting down, starting up or out of connections.
const CODES = new Set([
  ...['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'ETIMEDOUT', 'EHOSTUNREACH', 'ENETUNREACH', 'EAI_AGAIN', 'ENOTFOUND'],
  ...['57P01', '57P02', '57P03', '53300'],
  // It ended a silent transaction, gave up waiting for a lock, or has become a standby.
  ...['25P03', '55P03', '25006'],
]);
// The driver gives these no code.
const LOST_CONNECTION =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying)/;

/** Whether the same work may succeed once the database is back. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  // A server that has stopped has removed its Unix socket.
  const hasNoSocket = codeOf(error) === 'ENOENT' && 'syscall' in error && error.syscall === 'connect';
  return hasNoSocket || CODES.has(codeOf(error)) || LOST_CONNECTION.test(error.message);
}
