import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import sharp from 'sharp';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { makeThumbnail } from '../../src/uploads/attachments/thumbnail.js';
import { makePreview } from '../../src/uploads/sheets/make-preview.js';
import { openStorage } from '../../src/uploads/store/storage.js';
import { sweepFiles } from '../../src/uploads/sweep.js';
import { LoaderView } from '../../src/views/loader-view.js';
import { settingsAt, settled } from '../support/background.js';
import { ringnet } from '../support/cli.js';
import { createPostgresDatabase } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { startPostgres } from '../support/postgres.js';
import { rejection } from '../support/rejection.js';
import { asVariables, startS3 } from '../support/s3.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer, withServer } from '../support/server.js';
import { logLines, spawnServer } from '../support/server-process.js';
import { tusClient } from '../support/tus.js';
import { openInstall } from '../support/workers.js';
import { addMission, contextOf, countsCsv, ME, photo, sent, valuesIn, valuesUpTo } from '../uploads/fixtures.js';

const [s3, postgres] = await Promise.all([startS3(), startPostgres()]);

const inBucket = (body) => () => {
  const flags = s3.newFlags();
  return withServer(async (server) => {
    const { store } = await openStorage(server.settings);
    const context = contextOf(server.db, server.settings, store);
    await body({ ...server, ...server.background, store, context, keys: () => s3.keysOf(flags) });
  }, flags)();
};

const begin = async (url, ...announced) => (await tusClient(url).begin(...announced)).headers.get('Location');

test.after(async () => {
  await s3.stop();
  postgres.stop();
});

test('two servers and a worker that share no folder take a sheet and a photo between them', async () => {
  const [flags, databaseUrl] = [s3.newFlags(), await createPostgresDatabase(postgres.url)];
  const folders = [scratchFolder(), scratchFolder(), scratchFolder()];
  const install = await openInstall({ data: folders[2], databaseUrl }, flags);
  const [a, b] = await Promise.all([
    spawnServer({ data: folders[0], databaseUrl }, asVariables(flags)),
    spawnServer({ data: folders[1], databaseUrl }, asVariables(flags)),
    install.startWorker({ ...asVariables(flags), RINGNET_JOBS: '1' }),
  ]);
  async function sendByTurns(content, name, missionId) {
    const address = await begin(a.url, name, content.length, missionId);
    for (let [at, turn] = [0, 0]; at < content.length; at += 1000, turn++) {
      const reply = await tusClient([b, a][turn % 2].url).append(address, at, content.slice(at, at + 1000));
      assert.is(reply.status, 204);
    }
  }
  try {
    const { db, uploads, attachments } = install;
    await sendByTurns(countsCsv(100), 'counts.csv');
    const { id, revision } = await settled(uploads, { id: 1 });
    await testClient(LoaderView, b.url).actions.importUpload({ uploadId: id, revision });
    await settled(uploads, { id });
    assert.equal(await valuesIn(db), valuesUpTo(100));
    assert.is((await testClient(LoaderView, a.url).actions.downloadUpload({ uploadId: id })).html, countsCsv(100));

    await sendByTurns(await photo('png'), 'net.png', 1);
    await eventually(async () => (await attachments.get(1)).thumbnail === 'ready');
    assert.is((await sharp(await buffer((await attachments.openThumbnail(1)).content)).metadata()).width, 480);
    assert.is((await s3.keysOf(flags)).length, 3);

    await testClient(LoaderView, b.url).actions.deleteUpload({ uploadId: id });
    await attachments.delete(1);
    assert.equal(await s3.keysOf(flags), []);
    assert.equal(
      [...logLines(a), ...logLines(b)].filter(({ level }) => level !== 'info'),
      [],
    );
    for (const folder of folders) assert.equal(readdirSync(folder, { recursive: true }), ['tmp']);
  } finally {
    await Promise.all([a.stop(), b.stop(), install.close()]);
  }
});

test(
  'chunks that break off, overlap or come late still make the file that was sent',
  inBucket(async ({ transfers, uploads, keys }) => {
    const [id, whole] = [transfers.newId(), randomBytes(5_000_000)];
    const receive = (start, ...pieces) => transfers.receive(ME, id, start, pieces);
    async function* broken() {
      yield whole.subarray(0, 9);
      throw new Error('The link broke.');
    }
    await transfers.begin(ME, id, { name: 'a.csv', bytes: whole.length });
    await rejection(transfers.receive(ME, id, 0, broken()));
    assert.is((await transfers.get(ME, id)).received, 9);
    assert.is((await receive(9, whole.subarray(9, 100))).received, 100);
    assert.is((await receive(0, whole.subarray(0, 20))).received, 100);

    const last = [whole.subarray(100, 4_500_000), whole.subarray(4_500_000)];
    const finished = await Promise.all([receive(100, ...last), receive(100, ...last), receive(100, ...last)]);
    assert.equal(new Set(finished.map(({ resultId }) => resultId)), new Set([1]));
    await receive(9, Buffer.from('from a request that was overtaken'));
    assert.ok(whole.equals(await buffer((await uploads.download(ME, 1)).content)));
    await uploads.delete(ME, 1);
    assert.equal(await keys(), []);
  }),
);

test(
  'a store that is down is named, leaves no record without its file, and loses nothing',
  inBucket(async ({ db, url, uploads, attachments, context, logged }) => {
    const [tus, { actions }] = [tusClient(url), testClient(LoaderView, url)];
    const { id: uploadId } = await uploads.add(ME, sent(countsCsv(2)));
    const [attachmentId] = await attachments.addAll(ME, await addMission(db), [sent(await photo('png'))]);
    const address = await begin(url, 'a.csv', 6);
    await tus.append(address, 0, 'a,b');
    await db.deleteFrom('jobs').execute();

    await s3.whileDown(async () => {
      const posted = await actions.addFiles({ files: [sent('c,d')] });
      assert.equal(
        [posted.status, posted.error.message],
        [503, 'The file store is not answering. Try again in a moment.'],
      );
      assert.ok(logged.some(({ err }) => err?.cause?.code === 'ECONNREFUSED'));
      const asked = [tus.begin('b.csv', 1), tus.send('HEAD', address), tus.append(address, 3, '\n,c')];
      for (const reply of [...asked, actions.downloadUpload({ uploadId })]) assert.is((await reply).status, 503);
      await rejection(makePreview(context, { uploadId, revision: 1 }));
      await makeThumbnail(context, attachmentId);
      assert.is((await testClient(LoaderView, url).page()).status, 200);
    });

    const [failed, ...others] = await uploads.recent(ME);
    assert.equal([failed.status, others], ['failed', []]);
    assert.match(failed.failure, 'file store is not answering');
    const jobs = await db.selectFrom('jobs').select('task').execute();
    assert.equal(jobs, [{ task: JSON.stringify({ name: 'thumbnail', attachmentId }) }]);
    await makePreview(context, { uploadId, revision: (await uploads.retry(ME, uploadId)).revision });
    assert.ok((await uploads.get(ME, uploadId)).preview);
    assert.is((await tus.append(address, await tus.received(address), '\n,c')).status, 204);
    assert.is((await actions.downloadUpload({ uploadId: uploadId + 1 })).html, 'a,b\n,c');
  }),
);

test('a wrong key or bucket is named, a silent store is given up, and half the settings are refused', async () => {
  const storeWith = async (flags) => (await openStorage(settingsAt({}, { ...s3.newFlags(), ...flags }))).store;
  const reasonWith = async (flags) => (await rejection((await storeWith(flags)).list())).message;
  assert.match(await reasonWith({ 's3-secret-key': 'wrong' }), /refused the request \(SignatureDoesNotMatch\)/);
  assert.match(await reasonWith({ 's3-bucket': 'another' }), /refused the request \(NoSuchBucket\)/);
  s3.signal('SIGSTOP');
  assert.match(await reasonWith({ 's3-timeout': 0.2 }).finally(() => s3.signal('SIGCONT')), 'not answering');
  assert.throws(() => settingsAt({}, { 's3-bucket': 'lab' }), /--s3-secret-key/);
});

test(
  'the sweep takes strays and idle transfers from the bucket, and nothing else',
  inBucket(async ({ uploads, transfers, context, keys }) => {
    await uploads.add(ME, sent('a,b'));
    await context.files.keepOwn(Buffer.from('x'), 'not-ours');
    const kept = await keys();
    await context.files.keepOwn(Buffer.from('stray'));
    const idle = transfers.newId();
    await transfers.begin(ME, idle, { name: 'a.csv', bytes: 10 });
    await transfers.receive(ME, idle, 0, [Buffer.from('a')]);

    await sweepFiles(context);
    assert.is((await keys()).length, 5);
    await sweepFiles(context, Date.now() + 8 * 24 * 60 * 60_000);
    assert.equal(await keys(), kept);
  }),
);

test('an install moves to PostgreSQL and a bucket, is backed up there, and is restored in both ways', async () => {
  const succeeds = async (args, flags) => {
    const { code, stdout, stderr } = await ringnet(args, { env: asVariables(flags) });
    assert.equal([code, stderr], [0, '']);
    return stdout;
  };
  const laptop = await startTestServer({ jobs: 1 });
  const { uploads } = laptop.background;
  const { id, revision } = await settled(uploads, await uploads.add(ME, sent(countsCsv(60))));
  await settled(uploads, await uploads.startImport(ME, id, revision));
  await uploads.delete(ME, (await uploads.add(ME, sent('deleted'))).id);
  const address = await begin(laptop.url, 'a.csv', 9);
  await tusClient(laptop.url).append(address, 0, 'a,b');
  await laptop.stop();

  const lab = { ...s3.newFlags(), 'database-url': await createPostgresDatabase(postgres.url) };
  assert.match(await succeeds(['move-to', lab['database-url'], '--data', laptop.settings.data], lab), '2 files');
  const backup = path.join(scratchFolder(), 'backup');
  await withServer(async ({ url, settings }) => {
    assert.is((await tusClient(url).append(address, 3, '\nc,')).status, 204);
    assert.match(await succeeds(['backup', backup, '--data', settings.data], lab), '2 files');
  }, lab)();
  assert.equal(readdirSync(backup).sort(), ['ringnet.sqlite', 'uploads']);
  assert.is(readFileSync(path.join(backup, 'uploads', path.basename(address)), 'utf8'), 'a,b\nc,');

  const another = s3.newFlags();
  assert.match(await succeeds(['move-files', '--data', backup], another), '2 files');
  const isWhole = async ({ db, background }) => {
    assert.equal(await valuesIn(db), valuesUpTo(60));
    assert.is(await text((await background.uploads.download(ME, id)).content), countsCsv(60));
  };
  await withServer(isWhole, { data: backup })();
  await withServer(
    async (restored) => {
      await isWhole(restored);
      assert.is((await tusClient(restored.url).append(address, 6, 'd,e')).status, 204);
      // The deleted upload's id is not used again.
      assert.is(await text((await restored.background.uploads.download(ME, id + 2)).content), 'a,b\nc,d,e');
    },
    { ...another, data: backup },
  )();
});

test(
  'a backup says which files the bucket has lost, and none is made while it is down',
  inBucket(async ({ settings, uploads, store, keys }) => {
    await uploads.add(ME, sent('a,b'));
    const [file] = await keys();
    await store.remove(file);
    const flags = { ...s3.newFlags(), 's3-bucket': `${settings.bucket.name}/${settings.bucket.prefix}` };
    const backUp = (folder) => ringnet(['backup', folder, '--data', settings.data], { env: asVariables(flags) });
    const { code, stderr } = await backUp(scratchFolder());
    assert.equal([code, stderr], [1, `It lacks 1 file that the store no longer had: ${file}\n`]);

    const folder = scratchFolder();
    await s3.stop();
    assert.match((await backUp(folder)).stderr, 'file store is not answering');
    assert.not(existsSync(path.join(folder, 'ringnet.sqlite')));
  }),
);

test.run();
