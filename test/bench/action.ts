import { fileURLToPath } from 'node:url';
import autocannon from 'autocannon';
import { type Figure, inRounds, median } from './figure.js';
import { withServerProcess } from './processes.js';
import { roundsOf } from './size.js';

async function requestsASecond(url: string) {
  const { requests, duration, non2xx, errors } = await autocannon({
    url: `${url}/todos?_hq-hx-action=showItem&itemId=7`,
    headers: { 'HQ-HX-Action': 'showItem', 'HX-Request': 'true' },
    connections: 32,
    duration: 2,
  });
  if (non2xx + errors > 0) throw new Error(`${non2xx + errors} requests failed.`);
  return requests.total / duration;
}

export async function* action(): AsyncGenerator<Figure> {
  for (const [item, work] of [
    ['plain', 'GET action, an item with one action'],
    ['full', "GET action, the app's to-do item"],
  ]) {
    const server = [...process.execArgv, fileURLToPath(new URL('./action-server.js', import.meta.url)), item];
    const rounds = await withServerProcess(server, (hx) =>
      withServerProcess([...server, 'constant'], (koa) =>
        inRounds(roundsOf(8), [() => requestsASecond(hx), () => requestsASecond(koa)]),
      ),
    );
    const [ours, baseline] = rounds.map(([_warmUp, ...rest]) => median(rest));
    yield { work, ours, baseline, unit: '/s', target: { atLeast: 0.8 } };
  }
}
