import { once } from 'node:events';
import { createServer, type IncomingMessage, request } from 'node:http';
import type { AddressInfo } from 'node:net';

export type Fault = 'refuse' | 'gateway' | 'portal' | 'lose reply' | 'cut reply' | 'hold back';

// A browser keeps its storage by port.
const usedPorts = new Set<number>();

/** A link to a server on this machine, which fails as `fault` says. That may also take its time, to hold a request. */
export async function startRelay(target: string) {
  const server = createServer(async (asked, answer) => {
    asked.on('error', () => {});
    const fault = relay.isDown ? 'refuse' : await relay.fault(asked);
    if (fault === 'refuse' || asked.socket.destroyed) return answer.destroy();
    if (fault === 'gateway') return answer.writeHead(504, { 'Content-Type': 'text/html' }).end('<h1>Gateway</h1>');
    if (fault === 'portal') return answer.writeHead(200, { 'Content-Type': 'text/html' }).end('<h1>Buy data</h1>');
    const onward = request(relay.target + asked.url, { method: asked.method, headers: asked.headers, agent: false });
    onward.on('error', () => answer.destroy());
    onward.on('response', (reply) => {
      reply.on('error', () => answer.destroy());
      if (fault === 'lose reply') return answer.destroy();
      if (fault === 'hold back') return;
      const { connection: _, ...headers } = reply.headers;
      answer.writeHead(reply.statusCode, headers);
      if (fault !== 'cut reply') return reply.pipe(answer);
      reply.on('end', () => answer.destroy());
      reply.once('data', (start) => answer.write(start.subarray(0, start.length / 2), () => answer.destroy()));
    });
    answer.on('close', () => onward.destroy());
    asked.pipe(onward);
  });
  let port: number;
  do {
    if (server.listening) await once(server.close(), 'close');
    await once(server.listen(0, '127.0.0.1'), 'listening');
    port = (server.address() as AddressInfo).port;
  } while (usedPorts.has(port));
  usedPorts.add(port);

  const relay = {
    url: `http://127.0.0.1:${port}`,
    target,
    isDown: false,
    fault: (_: IncomingMessage): Fault | undefined | Promise<Fault | undefined> => undefined,
    goDown() {
      relay.isDown = true;
      server.closeAllConnections();
    },
    comeBack() {
      relay.isDown = false;
    },
    stop: () => server.close().closeAllConnections(),
  };
  return relay;
}
