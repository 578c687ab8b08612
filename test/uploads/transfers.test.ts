import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import Koa from 'koa';
import { Upload } from 'tus-js-client';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Refusal } from '../../src/base/refusal.js';
import { resumableUploads } from '../../src/http/resumable-uploads.js';
import { silentLog, withBackground } from '../support/background.js';
import { eventually } from '../support/eventually.js';
import { addMission, countsCsv, ME, pathOf, photo, STRANGER, storedFiles } from './fixtures.js';

const TUS = { 'tus-resumable': '1.0.0' };
const CHUNK = { ...TUS, 'content-type': 'application/offset+octet-stream' };

const withServers = (body) =>
  withBackground({ jobs: 0, 'max-file-mb': 1 }, async (install) => {
    const servers = [];
    async function serve(admit = async () => {}) {
      const userIdOf = (ctx) => Number(ctx.get('user') || ME);
      const app = new Koa().use(resumableUploads({ transfers: install.transfers, log: silentLog, userIdOf, admit }));
      app.silent = true;
      const server = app.listen(0, '127.0.0.1');
      servers.push(server);
      await once(server, 'listening');
      return `http://127.0.0.1:${server.address().port}`;
    }
    const contents = async () => {
      const recent = await install.uploads.recent(ME);
      return Promise.all(recent.map(async ({ id }) => text((await install.uploads.download(ME, id)).content)));
    };
    try {
      await body({ ...install, origin: await serve(), serve, contents });
    } finally {
      for (const server of servers) server.close().closeAllConnections();
    }
  });

function announce(origin, bytes, metadata = {}) {
  const pairs = Object.entries({ filename: 'a.csv', ...metadata }).map(([key, value]) => `${key} ${btoa(value)}`);
  const headers = { ...TUS, 'upload-length': bytes, 'upload-metadata': pairs.join(',') };
  return fetch(`${origin}/transfers`, { method: 'POST', headers });
}
const begin = async (...args) => (await announce(...args)).headers.get('location');
const send = (url, offset, body) =>
  fetch(url, { method: 'PATCH', headers: { ...CHUNK, 'upload-offset': offset }, body });
const offsetOf = async (url) => (await fetch(url, { method: 'HEAD', headers: TUS })).headers.get('upload-offset');
const statusAndText = async (reply) => `${(await reply).status} ${await (await reply).text()}`;

async function sendPart(url, start, length) {
  const stalled = request(url, {
    method: 'PATCH',
    headers: { ...CHUNK, 'upload-offset': 0, 'content-length': length },
  });
  stalled.on('error', () => {}).write(start);
  await eventually(async () => (await offsetOf(url)) === String(start.length));
  return stalled;
}

test(
  'a tus client sends a sheet in chunks',
  withServers(async ({ origin, uploads, contents }) => {
    const csv = countsCsv(3000);
    await new Promise((onSuccess, onError) => {
      const options = { endpoint: `${origin}/transfers`, chunkSize: 50_000, metadata: { filename: 'é 🦐.csv' } };
      new Upload(Buffer.from(csv), { ...options, onSuccess, onError }).start();
    });
    assert.equal(await contents(), [csv]);
    assert.equal(
      (await uploads.recent(ME)).map(({ name, status }) => [name, status]),
      [['é 🦐.csv', 'pending']],
    );
  }),
);

test(
  'a transfer that broke in mid-chunk resumes on another server',
  withServers(async ({ origin, serve, contents }) => {
    const location = await begin(origin, 10);
    assert.match(location, /^\/transfers\/[\w-]+$/);
    (await sendPart(origin + location, '0123', 10)).destroy();
    const elsewhere = (await serve()) + location;
    assert.is((await send(elsewhere, 0, '0123456789')).status, 409);
    assert.is((await send(elsewhere, 4, '456789 and more')).status, 413);
    assert.is((await send(elsewhere, 4, '456789')).status, 204);
    assert.equal(await contents(), ['0123456789']);
  }),
);

test(
  'a stalled request neither holds up its successor nor changes the finished file',
  withServers(async ({ origin, contents }) => {
    const url = origin + (await begin(origin, 10));
    const stalled = await sendPart(url, '0123', 10);
    await send(url, 4, '456789');
    await once(stalled.end('xxxxxx'), 'response');
    assert.equal(await contents(), ['0123456789']);
  }),
);

test(
  'a sender who missed the last reply is told that all has arrived, even after a crash, and it counts once',
  withServers(async ({ settings, origin, contents }) => {
    const answered = origin + (await begin(origin, 3));
    await send(answered, 0, 'one');
    const crashed = origin + (await begin(origin, 3));
    appendFileSync(pathOf(settings, crashed.split('/').at(-1)), 'two');
    assert.equal(await Promise.all([answered, crashed, crashed, crashed].map(offsetOf)), ['3', '3', '3', '3']);
    await fetch(answered, { method: 'DELETE', headers: TUS });
    assert.equal(await contents(), ['two', 'one']);
  }),
);

test(
  'a transfer is private, is never served back, and can be abandoned',
  withServers(async ({ settings, origin }) => {
    const url = origin + (await begin(origin, 3));
    for (const method of ['HEAD', 'PATCH', 'DELETE']) {
      const reply = await fetch(url, { method, headers: { ...CHUNK, 'upload-offset': 0, user: STRANGER } });
      assert.is(reply.status, 404, method);
      assert.not(reply.headers.has('access-control-allow-origin'));
    }
    assert.is((await fetch(url)).status, 404);
    assert.is((await fetch(url, { method: 'DELETE', headers: TUS })).status, 204);
    assert.equal(storedFiles(settings), []);
  }),
);

test(
  'what is sure to fail is refused before any of it is sent',
  withServers(async ({ settings, origin, serve }) => {
    assert.match(await statusAndText(announce(origin, 2 ** 20 + 1)), /^413 .*limit of 1 MB for a sheet file/);
    assert.match(await statusAndText(announce(origin, 0)), /^422 .*is empty/);
    assert.match(await statusAndText(announce(origin, 5, { missionId: 7 })), /^404 .*mission has been deleted/);
    assert.match(await statusAndText(announce(origin, 5, { missionId: 1e12 })), /^422 .*missionId/);
    const busy = await serve(() => Promise.reject(new Refusal('Wait a minute.', 'too-often')));
    assert.is(await statusAndText(announce(busy, 5)), '429 Wait a minute.');
    assert.equal(storedFiles(settings), []);
  }),
);

test(
  'a transfer for a mission becomes an attachment, if its content is fit for one',
  withServers(async ({ db, settings, origin, attachments }) => {
    const missionId = await addMission(db);
    const attach = async (content) => send(origin + (await begin(origin, content.length, { missionId })), 0, content);
    assert.is((await attach(await photo('png'))).status, 204);
    assert.match(await statusAndText(attach('<html>')), /^422 .*is not a JPEG/);
    assert.equal(
      (await attachments.list(missionId)).map(({ kind }) => kind),
      ['png'],
    );
    assert.is(storedFiles(settings).length, 1);
  }),
);

test(
  'a full disk is named, and any other fault is not shown',
  withServers(async ({ origin, transfers }) => {
    const receive = transfers.receive.bind(transfers);
    const sendDuring = async (code) => {
      async function* failing(chunk) {
        for await (const piece of chunk) {
          yield piece;
          throw Object.assign(new Error('/secret/path'), { code });
        }
      }
      transfers.receive = (userId, id, offset, chunk) => receive(userId, id, offset, failing(chunk));
      return statusAndText(send(origin + (await begin(origin, 500_000)), 0, 'x'.repeat(500_000)));
    };
    assert.match(await sendDuring('ENOSPC'), /^507 The server's disk is full/);
    assert.match(await sendDuring('EIO'), /^500 Something went wrong on the server\. Reference: \w+$/);
  }),
);

test(
  'a POST can stand for a PATCH, and HEAD gives the metadata back',
  withServers(async ({ origin, contents }) => {
    const url = origin + (await begin(origin, 3));
    const { headers } = await fetch(url, { method: 'HEAD', headers: { ...TUS, 'x-http-method-override': 'DELETE' } });
    assert.is(headers.get('upload-metadata'), `filename ${btoa('a.csv')}`);
    const overridden = { ...CHUNK, 'upload-offset': 0, 'x-http-method-override': 'PATCH' };
    assert.is((await fetch(url, { method: 'POST', headers: overridden, body: 'a,b' })).status, 204);
    assert.equal(await contents(), ['a,b']);
  }),
);

test.run();
