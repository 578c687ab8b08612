#!/usr/bin/env node
import { codeOf } from '../base/error-code.js';
import { explainFullDisk } from '../base/full-disk.js';
import { Refusal } from '../base/refusal.js';
import { type Command, UsageError } from './command.js';

const summaries: Record<string, string> = {
  serve: 'Serve the pages (the default)',
  import: 'Check a spreadsheet or an event log, and store it',
  check: 'Say whether a mission is ready for OBIS and BioChem',
  export: 'Write records as CSV, xlsx, a Darwin Core Archive or BioChem tables',
  totals: 'Print the sums and means that the records page shows',
  user: 'Add an account, or reset its password',
  worker: 'Run background jobs for a server',
  backup: 'Copy the database and its files to a folder',
  'move-to': 'Move a SQLite install into PostgreSQL',
  'move-files': 'Copy the uploaded files from the data folder into a bucket',
};

const overview = [
  'Usage: ringnet [command] [flags]',
  ...Object.entries(summaries).map(([name, summary]) => `  ${name.padEnd(12)}${summary}`),
  '',
  'ringnet COMMAND --help lists its flags.',
].join('\n');

async function main(args: string[]): Promise<number> {
  const [first = '-', ...rest] = args;
  if (['help', '--help', '-h'].includes(first)) {
    console.log(overview);
    return 0;
  }
  const [name, commandArgs] = first.startsWith('-') ? ['serve', args] : [first, rest];
  if (!Object.hasOwn(summaries, name)) throw new UsageError(`There is no command "${name}".\n\n${overview}`);
  // Loaded on demand, so that an import does not wait for the web server's modules.
  const { command }: { command: Command } = await import(`./${name}.js`);
  return command(commandArgs);
}

// A reader such as `head` has seen all that it wants. The command still finishes, since it may be storing something.
for (const output of [process.stdout, process.stderr]) {
  output.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (thrown) {
  const error = explainFullDisk(thrown);
  console.error(error instanceof UsageError || error instanceof Refusal ? error.message : error);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
