import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import path from 'node:path';
import { startDaemon } from './daemon.js';
import { freePort } from './free-port.js';
import { program } from './programs.js';
import { scratchFolder } from './scratch.js';

/** Harmless text, which the one signature of the tests' clamd knows as Test.RedTide. */
export const VIRUS = 'a red tide that only this test fears';

/** Starts a real clamd of its own, on loopback and on a socket. `settings` are lines of clamd.conf. */
export async function startClamd(settings = ['AlertExceedsMax yes']) {
  const [folder, port] = [scratchFolder(), await freePort()];
  const [config, socket] = [path.join(folder, 'clamd.conf'), path.join(folder, 'socket')];
  writeFileSync(path.join(folder, 'test.ndb'), `Test.RedTide:0:*:${Buffer.from(VIRUS).toString('hex')}\n`);
  const places = [`DatabaseDirectory ${folder}`, `TCPSocket ${port}`, 'TCPAddr 127.0.0.1', `LocalSocket ${socket}`];
  writeFileSync(config, [...places, 'Foreground yes', ...settings].join('\n'));
  async function isReady() {
    const client = connect(port, '127.0.0.1');
    client.write('zPING\0');
    await once(client, 'data').finally(() => client.destroy());
  }
  return { ...(await startDaemon(program('clamd'), ['-c', config], isReady)), address: `127.0.0.1:${port}`, socket };
}
