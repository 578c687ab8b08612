import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { worms } from './worms.js';

export const main = fileURLToPath(new URL('../../src/cli/main.js', import.meta.url));

/** Starts the `ringnet` command from its source. */
export const spawnRingnet = (args, env = {}) =>
  spawn(process.execPath, [...process.execArgv, main, ...args], {
    env: { ...process.env, DATABASE_URL: '', RINGNET_WORMS_URL: worms.url, ...env },
  });

/** Runs the `ringnet` command to its end. */
export async function ringnet(args, { env = {}, input = '' } = {}) {
  const child = spawnRingnet(args, env);
  child.stdin.end(input);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { stdout, stderr, code };
}
