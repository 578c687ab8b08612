import { type ParseArgsConfig, parseArgs } from 'node:util';
import type { z } from 'zod';
import { environmentVariable, SettingFlags, type Settings, settingsFrom } from '../settings.js';

/** The command was typed wrongly, which exits with 2. */
export class UsageError extends Error {}

interface Definition<Flags extends z.ZodObject> {
  /** What follows `ringnet`, with operands in capitals: `import FILE`. */
  usage: string;
  /** A flag that accepts `true` is a switch, and one that accepts a list may be repeated. Its description is its help. */
  flags: Flags;
  /** Resolves to the exit code. There are as many operands as `usage` has words after the command's name. */
  run(call: { operands: string[]; flags: z.output<Flags>; settings: Settings }): Promise<number>;
}

export type Command = (args: string[]) => Promise<number>;

export function defineCommand<Flags extends z.ZodObject>({ usage, flags, run }: Definition<Flags>): Command {
  return async (args) => {
    const { values, positionals } = parse(args, { ...flags.shape, ...SettingFlags.shape });
    if (values.help) {
      console.log(help(usage, flags));
      return 0;
    }
    if (positionals.length !== usage.split(' ').length - 1) throw new UsageError(`Usage: ringnet ${usage}`);
    const settings = settingsFrom(check(SettingFlags, { ...settingsInEnvironment(), ...values }));
    return run({ operands: positionals, flags: check(flags, values), settings });
  };
}

const isSwitch = (schema: z.ZodType): boolean => schema.safeParse(true).data === true;
const isRepeatable = (schema: z.ZodType): boolean => Array.isArray(schema.safeParse([]).data);

function parse(args: string[], shape: Record<string, z.ZodType>): ReturnType<typeof parseArgs> {
  const options: ParseArgsConfig['options'] = { help: { type: 'boolean', short: 'h' } };
  for (const [name, schema] of Object.entries(shape)) {
    options[name] = { type: isSwitch(schema) ? 'boolean' : 'string', multiple: isRepeatable(schema) };
  }
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw error instanceof TypeError ? new UsageError(error.message) : error;
  }
}

function settingsInEnvironment(): Record<string, string | undefined> {
  const names = Object.keys(SettingFlags.shape);
  return Object.fromEntries(names.map((name) => [name, process.env[environmentVariable(name)] || undefined]));
}

function check<Flags extends z.ZodObject>(flags: Flags, values: object): z.output<Flags> {
  const result = flags.safeParse(values);
  if (result.success) return result.data;
  const lines = result.error.issues.map(({ path: [flag], message }) =>
    flag ? `--${String(flag)}: ${message}` : message,
  );
  throw new UsageError(lines.join('\n'));
}

function help(usage: string, flags: z.ZodObject): string {
  const line = (name: string, schema: z.ZodType): string => {
    const fallback = schema.safeParse(undefined).data;
    const flag = `--${name}${isSwitch(schema) ? '' : ' VALUE'}`;
    return `  ${flag.padEnd(28)}  ${schema.description}${fallback ? ` (default ${fallback})` : ''}`;
  };
  const own = Object.entries(flags.shape).map(([name, schema]) => line(name, schema));
  const shared = Object.entries(SettingFlags.shape).map(([name, schema]) => line(name, schema));
  const heading = 'Settings, each also an environment variable (RINGNET_DATA, RINGNET_MAX_ROWS, ..., DATABASE_URL):';
  return [`Usage: ringnet ${usage} [flags]`, ...own, '', heading, ...shared].join('\n');
}
