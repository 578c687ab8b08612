import { randomBytes } from 'node:crypto';
import { buffer, text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ZipFile } from 'yazl';
import { say } from '../../src/base/message.js';
import { testClient } from '../../src/hx/testing.js';
import { LoaderView } from '../../src/views/loader-view.js';
import { settled } from '../support/background.js';
import { withPage } from '../support/browser.js';
import { startClamd, VIRUS } from '../support/clamd.js';
import { chooseFiles } from '../support/loader.js';
import { rejection } from '../support/rejection.js';
import { startTestServer, withServer } from '../support/server.js';
import { tusClient } from '../support/tus.js';
import { addMission, countsCsv, ME, sent, storedFiles } from '../uploads/fixtures.js';

const LIMITS = ['MaxFileSize 1M', 'StreamMaxLength 2M'];
const FOUND = /the virus scanner found Test\.RedTide/;

const clamd = await startClamd([...LIMITS, 'AlertExceedsMax yes']);
const scanned = (body, flags = {}) => withServer(body, { clamav: clamd.address, ...flags });

async function transfer(url, content) {
  const tus = tusClient(url);
  const address = (await tus.begin('counts.csv', content.length)).headers.get('Location');
  const reply = await tus.append(address, 0, content);
  return { answer: `${reply.status} ${await reply.text()}`, ask: () => tus.send('HEAD', address) };
}

test.after(clamd.stop);

test(
  'an infected file is refused by its cause, whichever way it comes, and nothing of it is kept',
  scanned(async ({ db, url, settings, background: { uploads, attachments, lists } }) => {
    const infected = `%PDF-1.7 ${VIRUS}`;
    assert.match((await transfer(url, infected)).answer, /^422 “counts.csv” was refused.*Test\.RedTide/);
    assert.match((await testClient(LoaderView, url).actions.addFiles({ files: [sent(infected)] })).html, FOUND);
    assert.match((await rejection(attachments.addAll(ME, await addMission(db), [sent(infected)]))).message, FOUND);
    assert.match(say(await rejection(lists.loadTaxa(sent(infected))), 'fr'), /antivirus y a trouvé Test\.RedTide/);

    const workbook = new ZipFile();
    workbook.addBuffer(Buffer.from(VIRUS.repeat(20)), 'xl/vbaProject.bin');
    workbook.end();
    assert.match((await transfer(url, await buffer(workbook.outputStream))).answer, FOUND);
    assert.equal([await uploads.recent(ME), storedFiles(settings)], [[], []]);
  }),
);

test(
  'a file past any of the limits of the scanner never passes as clean',
  scanned(async ({ url, settings }) => {
    const pastLimit = {
      MaxFileSize: randomBytes(1_500_000),
      StreamMaxLength: randomBytes(20_000_000),
      'once unpacked': gzipSync('a,b\n'.repeat(400_000) + VIRUS),
    };
    for (const [limit, content] of Object.entries(pastLimit)) {
      assert.match((await transfer(url, content)).answer, /^413 .*too large for the virus scanner/, limit);
    }
    assert.equal(storedFiles(settings), []);
  }),
);

test('a scanner that would call a skipped file clean is not believed', async () => {
  const careless = await startClamd(LIMITS);
  await withServer(
    async ({ url }) => {
      const { answer } = await transfer(url, 'a,b\n'.repeat(400_000) + VIRUS);
      assert.match(answer, /^503 .*AlertExceedsMax yes/);
    },
    { clamav: careless.address },
  )().finally(careless.stop);
});

test(
  'while the scanner is down a file waits, and nothing is served; then it goes on without being sent again',
  scanned(
    async ({ url, logged, background: { uploads } }) => {
      const earlier = await settled(uploads, await uploads.add(ME, sent(countsCsv(2))));
      const download = () => testClient(LoaderView, url).actions.downloadUpload({ uploadId: earlier.id });
      const waiting = await clamd.whileDown(async () => {
        const held = await transfer(url, countsCsv(3));
        assert.match(held.answer, /^503 The virus scanner is not answering/);
        assert.equal([(await held.ask()).status, (await download()).status], [503, 503]);
        assert.is((await uploads.recent(ME)).length, 1);
        return held;
      });
      assert.ok(logged.some(({ err }) => err?.cause?.code));
      assert.is((await waiting.ask()).status, 200);
      const { status, rowsTotal } = await settled(uploads, (await uploads.recent(ME))[0]);
      assert.equal([status, rowsTotal, (await download()).html], ['checked', 3, countsCsv(2)]);
    },
    { jobs: 1, clamav: clamd.socket },
  ),
);

test(
  'the page says that it is the scanner which a file waits for, and not the link',
  withPage(
    async (page) => {
      await page.goto('/plankton');
      await clamd.whileDown(async () => {
        await chooseFiles(page, { name: 'held.csv', mimeType: 'text/csv', buffer: Buffer.from(countsCsv(2)) });
        await page.waitForResponse((reply) => reply.request().method() === 'HEAD' && reply.status() === 503);
        await page.getByText('The virus scanner is not answering').waitFor();
      });
      await page.getByRole('link', { name: 'held.csv', exact: true }).waitFor();
    },
    { flags: { clamav: clamd.address } },
  ),
);

test('a file from before there was a scanner is scanned before it is read or served', async () => {
  const before = await startTestServer();
  const { id } = await before.background.uploads.add(ME, sent(countsCsv(2) + VIRUS));
  assert.match(await text((await before.background.uploads.download(ME, id)).content), VIRUS);
  await before.stop();
  await scanned(
    async ({ background: { uploads } }) => {
      const { status, failure, preview } = await settled(uploads, { id });
      assert.equal([status, preview], ['failed', null]);
      assert.match(failure, FOUND);
      assert.match((await rejection(uploads.download(ME, id))).message, FOUND);
    },
    { data: before.settings.data, jobs: 1 },
  )();
});

test.run();
