import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Stands between a client and the loopback server at `target`, and gives the same URL on its own port. */
export async function startTcpRelay(target) {
  const url = new URL(target);
  const port = Number(url.port);
  const sockets = new Set();
  const silenced = new WeakSet();
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    const far = connect({ port, host: '127.0.0.1', allowHalfOpen: true, noDelay: true });
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket);
      socket.on('error', () => silenced.has(socket) || other.destroy()).on('close', () => sockets.delete(socket));
    }
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.port = String(server.address().port);
  return {
    url: url.href,
    /** The open connections carry nothing more, and are not closed. New ones work. Gives what closes those. */
    silence() {
      const dead = [...sockets];
      for (const socket of dead) silenced.add(socket.unpipe().resume());
      return () => {
        for (const socket of dead) socket.destroy();
      };
    },
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
