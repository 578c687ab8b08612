import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { addAccount } from '../support/accounts.js';
import { assertAccessible, withPage } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { importRows } from '../support/imports.js';
import { chooseFiles } from '../support/loader.js';
import { fileOf } from '../support/workbooks.js';

const CONTENT = randomBytes(600_000);
const transfersIn = (db) => db.selectFrom('transfers').select('file').execute();
const arrival = (page) => page.getByText('Waiting to be read').first().waitFor();

/** Lets the first chunk through, and gives each later request to `link.fault` for as long as there is one. */
async function breakLink(page, fault) {
  const link = { fault, offsets: [] };
  await page.route('**/transfers/*', (route) => {
    const offset = route.request().headers()['upload-offset'];
    if (offset) link.offsets.push(Number(offset));
    return link.fault && link.offsets.length > 1 ? link.fault(route) : route.continue();
  });
  return link;
}

async function assertResumed({ db, background }, { offsets }) {
  assert.ok(CONTENT.equals(await buffer((await background.uploads.download(1, 1)).content)));
  assert.is(offsets.filter((offset) => offset === 0).length, 1);
  assert.is((await transfersIn(db)).length, 1);
}

test(
  'an upload goes on after a broken link and a failing gateway',
  withPage(async (page, server) => {
    await page.goto('/plankton');
    const link = await breakLink(page, (route) => route.abort());
    await chooseFiles(page, fileOf(CONTENT));
    await page.getByText('The link is down').waitFor();
    assert.ok(Number(await page.getByRole('progressbar').getAttribute('value')) > 0);
    await assertAccessible(page);
    link.fault = (route) => {
      link.fault = undefined;
      return route.fulfill({ status: 504 });
    };
    await arrival(page);
    await assertResumed(server, link);
  }),
);

test(
  'an upload goes on after a link that fell silent',
  withPage(async (page, server) => {
    await page.clock.install();
    await page.goto('/plankton');
    const link = await breakLink(page, () => {});
    await chooseFiles(page, fileOf(CONTENT));
    await eventually(() => link.offsets.length > 1);
    link.fault = undefined;
    await page.clock.fastForward(21_000);
    await arrival(page);
    await assertResumed(server, link);
  }),
);

test(
  'an upload goes on after a reload, when the same file is chosen again',
  withPage(async (page, server) => {
    page.on('dialog', (dialog) => dialog.accept());
    await page.goto('/plankton');
    const [link, file] = [await breakLink(page, (route) => route.abort()), fileOf(CONTENT)];
    await chooseFiles(page, file);
    await page.getByText('The link is down').waitFor();
    await page.reload();
    link.fault = undefined;
    await chooseFiles(page, file);
    await arrival(page);
    await assertResumed(server, link);
  }),
);

test(
  'cancelling removes what was sent, and lets a dropped file have its turn',
  withPage(async (page, { db, background }) => {
    await page.goto('/plankton');
    const link = await breakLink(page, () => {});
    await chooseFiles(page, fileOf(CONTENT));
    await eventually(() => link.offsets.length > 1);
    link.fault = undefined;
    const dataTransfer = await page.evaluateHandle(
      `{ const dropped = new DataTransfer(); dropped.items.add(new File(['a,b'], 'next.csv')); dropped }`,
    );
    await page.dispatchEvent('h1', 'drop', { dataTransfer });
    await page.getByText('Waiting its turn').waitFor();
    await page.getByRole('button', { name: 'Cancel' }).first().click();
    await arrival(page);
    await eventually(async () => (await transfersIn(db)).length === 1);
    assert.equal(
      (await background.uploads.recent(1)).map(({ name }) => name),
      ['next.csv'],
    );
  }),
);

test(
  'a file that is turned down says why',
  withPage(
    async (page, { db }) => {
      const refusalOf = async (content) => {
        await chooseFiles(page, fileOf(content));
        const message = await page.locator('.transfer.alert-danger').innerText();
        await page.getByRole('button', { name: 'Dismiss' }).click();
        return message;
      };
      await page.goto('/plankton');
      assert.match(await refusalOf(''), 'is empty');
      assert.match(await refusalOf(Buffer.alloc(2 ** 20 + 1)), 'over the limit of 1 MB');
      await db.updateTable('rate_limits').set({ used: 1000 }).execute();
      assert.match(await refusalOf('a,b'), 'Too many uploads. Try again in');
      await addAccount(db, 'ada');
      assert.match(await refusalOf('a,b'), /You are signed out.*Sign in$/ms);
    },
    { flags: { 'max-file-mb': 1 } },
  ),
);

test(
  'a file dropped on a dialog is not taken by the page behind it',
  withPage(async (page, { db }) => {
    await importRows(db, [['Calanus', 1]]);
    await page.goto('/missions/1');
    await page.getByRole('link', { name: 'Load a station sheet' }).click();
    const drop = (target) =>
      target.evaluate((element) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(['a,b'], 'stations.csv'));
        const event = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
        return { isLeftToBrowser: element.dispatchEvent(event), taken: document.querySelectorAll('.transfer').length };
      });
    assert.equal(await drop(page.locator('dialog [type=file]')), { isLeftToBrowser: true, taken: 0 });
    assert.equal(await drop(page.getByText('It needs a column')), { isLeftToBrowser: false, taken: 0 });
  }),
);

test.run();
