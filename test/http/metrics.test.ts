import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { addAccount, cookieFor } from '../support/accounts.js';
import { withServer } from '../support/server.js';
import { countsCsv, ME, sent } from '../uploads/fixtures.js';

const TOKEN = 'a token of some length';

const scrape = ({ url }, headers) => fetch(`${url}/metrics`, { headers, redirect: 'manual' });

test(
  'the metrics count requests by route, and the jobs and uploads of the install',
  withServer(async (server) => {
    await server.background.uploads.add(ME, sent(countsCsv(3)));
    for (const path of ['missions/7', 'missions/8', 'nowhere']) await fetch(`${server.url}/${path}`);
    const reply = await scrape(server);
    assert.match(reply.headers.get('Content-Type'), /^text\/plain;.*version=0\.0\.4/);
    const text = await reply.text();
    assert.match(text, /duration_seconds_count\{method="GET",route="\/missions\/:missionId",status="404"\} 2\n/);
    assert.not.match(text, /nowhere|missions\/7/);
    for (const line of [
      'database_up 1',
      'jobs{lane="quick"} 1',
      'jobs{lane="long"} 0',
      'uploads{status="pending"} 1',
    ]) {
      assert.match(text, `\nringnet_${line}\n`);
    }
    assert.match(text, /^process_resident_memory_bytes \d+$/m);
    assert.is((await scrape(server, { Authorization: 'Bearer undefined' })).status, 401);
  }),
);

test(
  'once there are accounts, they are for admins and for the token',
  withServer(
    async (server) => {
      const { db } = server;
      const [admin, member] = [await addAccount(db, 'Ada'), await addAccount(db, 'Bo')];
      for (const [headers, status] of [
        [{}, 302],
        [{ cookie: await cookieFor(db, member) }, 403],
        [{ cookie: await cookieFor(db, admin) }, 200],
        [{ Authorization: `Bearer ${TOKEN}!` }, 401],
        [{ Authorization: `Bearer ${TOKEN}` }, 200],
      ]) {
        assert.is((await scrape(server, headers)).status, status, JSON.stringify(headers));
      }
      const elsewhere = await fetch(`${server.url}/todos`, {
        headers: { Authorization: `Bearer ${TOKEN}` },
        redirect: 'manual',
      });
      assert.is(elsewhere.status, 302);
    },
    { 'metrics-token': TOKEN },
  ),
);

test.run();
