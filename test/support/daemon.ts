import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { eventually } from './eventually.js';

const running = new Set();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** A server program that can be killed and started again. `isReady` is asked until it stops throwing. */
export async function startDaemon(command, args, isReady, options = {}) {
  let child;
  let exited;
  const daemon = {
    async start() {
      let log = '';
      child = spawn(command, args, options);
      running.add(child);
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
      exited = once(child, 'close').finally(() => running.delete(child));
      await eventually(() => {
        if (!running.has(child)) throw new Error(`${command} did not start:\n${log}`);
        return isReady().then(
          () => true,
          () => false,
        );
      });
    },
    signal: (name) => child.kill(name),
    async stop() {
      child.kill('SIGKILL');
      await exited;
    },
    async whileDown(body) {
      await daemon.stop();
      return body().finally(daemon.start);
    },
  };
  await daemon.start();
  return daemon;
}
