import { once } from 'node:events';
import { spawnRingnet } from './cli.js';
import { eventually } from './eventually.js';

const running = new Set<{ kill(signal: 'SIGKILL'): void }>();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** Runs `ringnet serve` on a free port. It runs no jobs unless `env` sets `RINGNET_JOBS`. */
export async function spawnServer({ data, databaseUrl = '' }, env = {}, spawn = spawnRingnet) {
  const child = spawn(['serve', '--data', data, '--port', '0'], {
    DATABASE_URL: databaseUrl,
    RINGNET_JOBS: '0',
    ...env,
  });
  running.add(child);
  const server = {
    url: '',
    log: '',
    exited: once(child, 'close').finally(() => running.delete(child)),
    /** Gives the exit code and signal. */
    stop(signal = 'SIGKILL') {
      child.kill(signal);
      return server.exited;
    },
  };
  child.stdout.on('data', (chunk) => (server.url ||= /http:\S+/.exec(chunk)?.[0]));
  child.stderr.on('data', (chunk) => (server.log += chunk));
  await eventually(() => server.url || !running.has(child));
  if (!server.url) throw new Error(`The server did not start:\n${server.log}`);
  return server;
}

/** Throws on a line that is not JSON. */
export const logLines = ({ log }) =>
  log
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
