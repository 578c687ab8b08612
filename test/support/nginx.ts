import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { eventually } from './eventually.js';
import { freePort } from './free-port.js';
import { program } from './programs.js';
import { scratchFolder } from './scratch.js';

const MANUAL = readFileSync('docs/operating.md', 'utf8');

/** The prefix that the manual uses as its example. */
export const PREFIX = MANUAL.match(/`--base-path (\S+)`/)[1];

/** Runs `body` with the origin of an nginx that is set up as the manual says, in front of the server at `url`. */
export async function behindNginx(url: string, body: (origin: string) => Promise<unknown>) {
  const { origin: upstream, pathname } = new URL(url);
  let block = MANUAL.match(/^```nginx\n(.*?)^```/ms)[1].replace('http://127.0.0.1:3000', upstream);
  if (pathname === PREFIX) block = block.replace(/^.*/, MANUAL.match(/`(location \S+ \{)`/)[1]);
  const [folder, port] = [scratchFolder(), await freePort()];
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`);
  writeFileSync(
    path.join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http { access_log off; ${temporary.join(' ')} server { listen 127.0.0.1:${port}; ${block} } }`,
  );
  const nginx = spawn(program('nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr']);
  const ended = once(nginx, 'close');
  let log = '';
  nginx.stderr.on('data', (chunk) => (log += chunk));
  try {
    // It writes this file once it listens.
    await eventually(() => nginx.exitCode !== null || existsSync(path.join(folder, 'nginx.pid')));
    if (nginx.exitCode !== null) throw new Error(`nginx did not start:\n${log}`);
    await body(`http://127.0.0.1:${port}`);
  } finally {
    nginx.kill('SIGKILL');
    await ended;
  }
}
