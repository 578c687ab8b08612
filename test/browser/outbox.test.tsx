// The outbox in an app of its own, with none of what a browser keeps from a server on plain HTTP.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { ActionButton, formFor, KeptOffline, Layout } from '../../components/ui/index.js';
import { HxActionView, hxAction, region, reply } from '../../src/hx/index.js';
import { inBrowser, settled } from '../support/browser.js';
import { hxApp, whileServing } from '../support/hx-app.js';

const Tow = z.object({ net: z.string().refine((net) => net !== 'Torn', 'That net is torn.') });
const log = region('log');
let tows: string[];

class TowView extends HxActionView {
  static path = '/';

  page() {
    const { Form, Field } = formFor(this.actions.unlock.form());
    return (
      <Layout title="Tows">
        <ActionButton action={this.actions.showForm({}, { dialog: true })}>New tow</ActionButton>
        <ActionButton action={this.actions.clear()}>Clear</ActionButton>
        <Form>
          <Field name="secret" type="password" />
        </Form>
        <p id={log.id} />
        <KeptOffline />
      </Layout>
    );
  }

  @hxAction('get')
  showForm() {
    const { FormDialog, Field } = formFor(this.actions.addTow.form());
    return reply(
      <FormDialog title="New tow">
        <Field name="net" />
      </FormDialog>,
    );
  }

  @hxAction('post', Tow, { form: 'showForm', mayWait: true })
  addTow({ net }) {
    tows.push(net);
    return reply().swap(log, tows.join(), 'innerHTML').closeDialog();
  }

  @hxAction('post', z.object({ secret: z.string() }), { mayWait: true })
  unlock() {
    return reply();
  }

  @hxAction('post')
  clear() {
    return reply();
  }
}

const withNoWrites = (body) => () =>
  whileServing(hxApp(TowView), (baseURL) =>
    inBrowser({ baseURL }, async (page) => {
      tows = [];
      await page.addInitScript(
        'delete window.caches; delete Navigator.prototype.serviceWorker; delete Navigator.prototype.locks',
      );
      await page.route(/addTow|unlock|clear/, (route) => route.abort());
      await page.goto('/');
      await body(page, page.getByRole('dialog'));
    }),
  );

test(
  "a dialog's write is left to wait, and one that is then refused comes back in its form",
  withNoWrites(async (page, dialog) => {
    for (const net of ['Torn', 'Bongo']) {
      await page.getByRole('link', { name: 'New tow' }).click();
      await dialog.getByLabel('Net').fill(net);
      await page.keyboard.press('Enter');
      await dialog.waitFor({ state: 'detached' });
    }
    await page.getByText('Waiting to be sent: 2').waitFor();
    await page.unrouteAll();
    await page.reload();
    await page.getByText('Not saved. That net is torn.').waitFor();
    await settled(page);
    assert.equal(tows, ['Bongo']);

    await page.getByRole('button', { name: 'Edit' }).click();
    assert.is(await dialog.getByLabel('Net').inputValue(), 'Torn');
    await dialog.getByLabel('Net').fill('Ring');
    await page.keyboard.press('Enter');
    await dialog.waitFor({ state: 'detached' });
    assert.is(await page.locator('#log').textContent(), 'Bongo,Ring');
    assert.is(await page.evaluate('localStorage.length'), 0);
  }),
);

test(
  'a write that may not wait is never stored, nor is one with a password',
  withNoWrites(async (page) => {
    await page.getByLabel('Secret').fill('copepod');
    await Promise.all([page.waitForRequest(/unlock/), page.keyboard.press('Enter')]);
    await Promise.all([page.waitForRequest(/clear/), page.getByText('Clear').dispatchEvent('click')]);
    assert.is(await page.evaluate('localStorage.length'), 0);
  }),
);

test.run();
