import { fileURLToPath } from 'node:url';
import autocannon from 'autocannon';
import { scratchFolder } from '../support/scratch.js';
import { type Figure, inRounds, median } from './figure.js';
import { withServerProcess } from './processes.js';
import { roundsOf } from './size.js';

const read = (url: string) => ({
  url: `${url}/todos?_hq-hx-action=showItem&itemId=7`,
  headers: { 'HQ-HX-Action': 'showItem', 'HX-Request': 'true' },
});

const write = (url: string) => ({
  url: `${url}/nets`,
  method: 'POST',
  headers: {
    'HQ-HX-Action': 'addNet',
    'Content-Type': 'application/x-www-form-urlencoded',
    'Idempotency-Key': '[<id>]',
  },
  idReplacement: true,
  body: 'name=Bongo',
});

async function requestsASecond(request) {
  const { requests, duration, non2xx, errors } = await autocannon({ ...request, connections: 32, duration: 1 });
  if (non2xx + errors > 0) throw new Error(`${non2xx + errors} requests failed.`);
  return requests.total / duration;
}

async function compare(script: string, request, ourArgs: string[], bareArgs: string[]) {
  const server = [...process.execArgv, fileURLToPath(new URL(script, import.meta.url))];
  const rounds = await withServerProcess([...server, ...ourArgs], (hx) =>
    withServerProcess([...server, ...bareArgs], (koa) =>
      inRounds(roundsOf(10), [() => requestsASecond(request(hx)), () => requestsASecond(request(koa))]),
    ),
  );
  const [ours, baseline] = rounds.map(([_warmUp, ...rest]) => median(rest));
  return { ours, baseline, unit: '/s' };
}

export async function* action(): AsyncGenerator<Figure> {
  const reading = (item) => compare('./action-server.js', read, [item], [item, 'constant']);
  yield { work: 'GET action, an item with one action', ...(await reading('plain')), target: { atLeast: 0.9 } };
  yield { work: "GET action, the app's to-do item", ...(await reading('full')), target: { atLeast: 0.7 } };
  yield {
    work: 'Write action with its receipt, against the bare insert',
    ...(await compare('./write-server.js', write, [scratchFolder()], [scratchFolder(), 'bare'])),
  };
}
