import { type DestinationStream, destination, type Logger, pino } from 'pino';
import type { Settings } from '../settings.js';
import { codeOf } from './error-code.js';

const HIDDEN = '[hidden]';
const SECRET_KEYS = [
  'password',
  'currentPassword',
  'newPassword',
  'passwordAgain',
  'passwordHash',
  'token',
  'cookie',
  'authorization',
];
const DEEPEST_CAUSE = 5;

// These run on the finished line of JSON, so they step over its escapes and stop at the end of a string.
const PASSWORD_IN_URL = /(postgres(?:ql)?:\/\/[^:/"\\]*:)(?:[^"/\\]|\\.)*(?=@)/gi;
const PASSWORD_IN_QUERY = /([?&]\w*password=)(?:[^\s"&\\]|\\.)+/gi;

/** Writes a line of JSON for each event. An error goes under `err`: `log.error({ err, reference }, 'Action failed')`. */
export function createLog(
  { logLevel }: Pick<Settings, 'logLevel'>,
  output: DestinationStream = standardError(),
): Logger {
  return pino(
    {
      level: logLevel,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      redact: { paths: SECRET_KEYS.flatMap((key) => [key, `*.${key}`, `*.*.${key}`]), censor: HIDDEN },
      serializers: { err: describe, error: describe },
      hooks: {
        // Given no message, pino would copy the error's own, bound values and all.
        logMethod(args, write) {
          const error = args.length === 1 ? errorIn(args[0]) : undefined;
          write.apply(this, error ? [args[0], messageOf(error)] : args);
        },
        streamWrite: (line) => line.replace(PASSWORD_IN_URL, `$1${HIDDEN}`).replace(PASSWORD_IN_QUERY, `$1${HIDDEN}`),
      },
    },
    output,
  );
}

// On a full disk, lines wait in memory until there is room. Left unheard, the error would end the process.
const standardError = (): DestinationStream =>
  destination({ dest: process.stderr.fd, sync: true }).on('error', () => {});

// Only named fields are kept: drivers hang rows, parameters and whole connections on their errors.
function describe(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return error;
  const message = messageOf(error);
  const inner = (cause: unknown): unknown => (depth < DEEPEST_CAUSE ? describe(cause, depth + 1) : undefined);
  return {
    type: error.constructor.name,
    code: 'code' in error ? error.code : undefined,
    message,
    stack: error.stack?.replace(error.message, () => message),
    cause: inner(error.cause),
    errors: error instanceof AggregateError ? error.errors.map(inner) : undefined,
  };
}

function errorIn(fields: unknown): Error | undefined {
  const error = fields instanceof Object && 'err' in fields ? fields.err : fields;
  return error instanceof Error ? error : undefined;
}

// PostgreSQL's data exceptions, class 22, quote the value that they reject.
function messageOf(error: Error): string {
  const quotesValue = /^22\w{3}$/.test(codeOf(error));
  return quotesValue ? error.message.replace(/".*"/s, HIDDEN) : error.message;
}
