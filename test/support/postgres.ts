import { execFile, execFileSync } from 'node:child_process';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './free-port.js';
import { program } from './programs.js';

// PostgreSQL refuses to run as root, so there it runs as "nobody".
const nobody = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

/** Starts a real PostgreSQL server of its own, on loopback. Only one that is to be timed need be `durable`. */
export async function startPostgres({ durable = false } = {}) {
  const pg_ctl = program('postgres');
  const initdb = path.join(pg_ctl, '../initdb');
  const folder = mkdtempSync(path.join(tmpdir(), 'ringnet-postgres-'));
  if (nobody) chownSync(folder, nobody.uid, nobody.gid);
  const run = (program, ...args) => execFileSync(program, ['-D', folder, ...args], { ...nobody, cwd: folder });
  const control = (...args) => run(pg_ctl, '-w', '-l', path.join(folder, 'log'), ...args);

  const port = await freePort();
  run(initdb, '--username=postgres', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync');
  const options = `-p ${port} -h 127.0.0.1 -c unix_socket_directories= -c fsync=${durable} -c max_connections=300`;
  control('-o', options, 'start');

  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    restart: () => control('-m', 'fast', 'restart'),
    /** Stops it without a checkpoint, so that it starts by recovering from its log. */
    crash: () =>
      promisify(execFile)(pg_ctl, ['-D', folder, '-w', '-l', 'log', '-m', 'immediate', 'restart'], {
        ...nobody,
        cwd: folder,
      }),
    async whileDown(body) {
      control('-m', 'fast', 'stop');
      try {
        await body();
      } finally {
        control('-o', options, 'start');
      }
    },
    stop() {
      control('-m', 'immediate', 'stop');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
