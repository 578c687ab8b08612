import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as assert from 'uvu/assert';
import { openDatabase } from '../../src/db/open.js';
import { main } from '../support/cli.js';
import { eventually } from '../support/eventually.js';
import { startPostgres } from '../support/postgres.js';
import { asVariables, startS3 } from '../support/s3.js';
import { scratchFolder } from '../support/scratch.js';
import { logLines } from '../support/server-process.js';
import { startTcpRelay } from '../support/tcp-relay.js';

const TIMEOUT_S = 5;

/** A `ringnet` process. Each of its links passes through a relay, which can go silent. */
class Process {
  url = '';
  log = '';
  /** To the database and the store. */
  links = [];
  /** From the users. */
  front;
  #child;
  #exited;

  constructor(
    readonly name,
    private readonly command,
    private readonly flags,
  ) {}

  async connect() {
    for (const flag of ['database-url', 's3-endpoint'].filter((flag) => this.flags[flag])) {
      this.links.push(await startTcpRelay(this.flags[flag]));
      this.flags[flag] = this.links.at(-1).url;
    }
  }

  async start() {
    const env = { ...process.env, DATABASE_URL: '', ...asVariables({ ...this.flags, port: 0 }) };
    let address;
    this.log = '';
    this.#child = spawn(process.execPath, [main, this.command], { env });
    this.#exited = once(this.#child, 'close');
    this.#child.stdout.on('data', (chunk) => (address ||= /http:\S+/.exec(chunk)?.[0]));
    this.#child.stderr.on('data', (chunk) => (this.log += chunk));
    await eventually(() => this.requireAlive() && (address || this.log.includes('Waiting for jobs')));
    if (!address) return;
    this.front = await startTcpRelay(address);
    this.url = new URL(this.front.url).origin;
  }

  requireAlive() {
    assert.equal([this.#child.exitCode, this.#child.signalCode], [null, null], `${this.name} ended:\n${this.log}`);
    return true;
  }

  signal(name) {
    this.#child.kill(name);
  }

  /** With no room, every write to a file fails. The machine's own disk is left alone. */
  allowFiles(hasRoom) {
    execFileSync('prlimit', [`--pid=${this.#child.pid}`, `--fsize=${hasRoom ? 'unlimited' : 0}:`]);
  }

  async kill() {
    this.url = '';
    this.#child?.kill('SIGKILL');
    await this.#exited;
    this.front?.close();
  }

  /** Throws at a log line that is not JSON, or a request that failed for no reason that Ringnet knows. */
  requireCleanLog() {
    assert.equal(
      logLines(this).filter(({ status }) => status === 500),
      [],
      this.log.slice(-5000),
    );
  }
}

/**
 * Two servers and a worker. On SQLite they share a folder. On PostgreSQL each has its own, and the files are in a bucket.
 * One server runs jobs too, so that there is always someone to take over the worker's.
 */
export async function startLab(kind) {
  const [postgres, s3] = kind === 'postgres' ? await Promise.all([startPostgres(), startS3()]) : [];
  const data = scratchFolder();
  const spread = postgres && {
    ...s3.newFlags(),
    ...{ 's3-timeout': TIMEOUT_S, 'database-url': postgres.url, 'database-timeout': TIMEOUT_S },
  };
  const flagsWith = (jobs) => ({ ...spread, data: spread ? scratchFolder() : data, jobs });
  const servers = [new Process('server A', 'serve', flagsWith(0)), new Process('server B', 'serve', flagsWith(1))];
  const worker = new Process('the worker', 'worker', flagsWith(1));
  const processes = [...servers, worker];
  const db = await openDatabase({ data, databaseUrl: postgres?.url });
  async function stop() {
    await Promise.all(processes.map((each) => each.kill()));
    for (const link of processes.flatMap(({ links }) => links)) link.close();
    await Promise.all([db.destroy(), s3?.stop()]);
    postgres?.stop();
  }
  try {
    for (const each of processes) await each.connect();
    await Promise.all(processes.map((each) => each.start()));
  } catch (error) {
    await stop();
    throw error;
  }
  return { db, postgres, s3, servers, worker, processes, stop };
}
