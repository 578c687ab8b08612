import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { eventually } from '../support/eventually.js';
import { scratchFolder } from '../support/scratch.js';

const TIME_LIMIT_MS = 20 * 60_000;

// A user's shell has neither this checkout's tools on its path nor settings of ours.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(RINGNET_|DATABASE_URL|GIT_)/.test(name))),
  PATH: process.env.PATH?.split(path.delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(path.delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_yes: 'false',
  npm_config_better_sqlite3_local_prebuilds: scratchFolder(),
};

/** Offers this checkout's SQLite binary to each install, which would otherwise download or compile its own. */
export function shareSqliteBuild() {
  const folder = 'node_modules/better-sqlite3';
  const { version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  return sh(folder, `tar -czf "$npm_config_better_sqlite3_local_prebuilds/${name}" build/Release/better_sqlite3.node`);
}

/** Runs a script to its end, and gives what it printed. */
export async function sh(cwd: string, script: string) {
  const { ended, output } = start(cwd, script);
  if ((await ended) !== 0) throw new Error(`${script} failed:\n${output()}`);
  return output();
}

/** Runs `body` against the address that a script prints, then stops the script and all that it started. */
export async function whileRunning(cwd: string, script: string, body: (url: string) => Promise<unknown>) {
  const { child, ended, output, stop } = start(cwd, script);
  try {
    const url = await eventually(() => {
      if (child.exitCode !== null) throw new Error(`${script} ended:\n${output()}`);
      return output().match(/http:\/\/127\.0\.0\.1:\d+(?=\s)/)?.[0];
    });
    await body(url);
  } finally {
    stop();
    await ended;
  }
}

function start(cwd: string, script: string) {
  const child = spawn('bash', ['-ec', script], { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const stop = () => child.pid && child.exitCode === null && process.kill(-child.pid, 'SIGKILL');
  const timer = setTimeout(stop, TIME_LIMIT_MS);
  process.once('exit', stop);
  const ended = once(child, 'close').then(([code]) => {
    clearTimeout(timer);
    process.off('exit', stop);
    return code;
  });
  return { child, ended, output: () => output, stop };
}
