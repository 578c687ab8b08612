import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { NewPassword } from '../accounts/credentials.js';
import { accepted, Refusal } from '../base/refusal.js';
import { UsageError } from './command.js';

/** Standard input, less the line break that `echo` or an editor ends it with. */
export async function readPassword(): Promise<string> {
  const password = (await text(process.stdin)).replace(/\r?\n$/, '');
  if (/[\r\n]/.test(password)) throw new Refusal('Please give the password as one line.');
  return password;
}

export async function askForPassword(): Promise<string> {
  if (!process.stdin.isTTY) throw new UsageError('There is no terminal to ask for a password. Use --password-stdin.');
  // With no output, readline still edits the line but echoes nothing.
  const terminal = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  const lines = terminal[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    process.stderr.write(prompt);
    const line = await lines.next();
    process.stderr.write('\n');
    if (line.done) throw new Refusal('Cancelled. Nothing was changed.');
    return line.value;
  };
  try {
    const password = accepted(NewPassword, await ask('Password: '));
    if (password !== (await ask('Password again: '))) throw new Refusal('The passwords differ. Nothing was changed.');
    return password;
  } finally {
    terminal.close();
  }
}
