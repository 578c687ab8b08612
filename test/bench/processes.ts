import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import type { DatabaseLocation } from '../../src/db/open.js';

export const RINGNET = 'dist/src/cli/main.js';

const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

/** Runs Node to its end, and gives the time from start to exit and the peak memory, threads included. */
export async function measureProcess(args: string[]) {
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_MEMORY, ...args], { stdio: ['ignore', 'ignore', 'pipe'] });
  const [output, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  if (code !== 0) throw new Error(`${args.join(' ')} failed: ${output}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(output.match(/peak (\d+)\s*$/)[1]) / 1024 };
}

/** Starts a server that prints its address, and stops it after `use`. */
export async function withServerProcess<T>(args: string[], use: (url: string) => Promise<T>) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const stop = () => child.kill();
  process.on('exit', stop);
  const exited = once(child, 'exit');
  try {
    const [line] = await Promise.race([once(child.stdout, 'data'), exited]);
    if (child.exitCode !== null) throw new Error(`${args.join(' ')} did not start.`);
    return await use(String(line).match(/http:\S+/)[0]);
  } finally {
    process.off('exit', stop);
    stop();
    await exited;
  }
}

export const flagsFor = ({ data, databaseUrl }: DatabaseLocation) =>
  databaseUrl ? ['--data', data, '--database-url', databaseUrl] : ['--data', data];

export const withRingnet = <T>(location: DatabaseLocation, use: (url: string) => Promise<T>) =>
  withServerProcess([RINGNET, 'serve', ...flagsFor(location), '--port', '0', '--log-level', 'warn'], use);
