// The action layer and its kit in an app of their own: no Alpine, and a policy that allows no eval.
import { text } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import {
  ActionButton,
  Dialog,
  formFor,
  Layout,
  opens,
  StaticDialog,
  Toast,
  toasts,
} from '../../components/ui/index.js';
import { download, HxActionView, HxError, hxAction, type Input, region, reply } from '../../src/hx/index.js';
import { assertAccessible, inBrowser, settled } from '../support/browser.js';
import { hxApp, whileServing } from '../support/hx-app.js';

const Tow = z
  .object({ net: z.string(), start: z.number().min(0, 'Not above the surface.'), end: z.number() })
  .refine(({ start, end }) => start > end, 'A tow goes upwards.');
const Typed = z.object({ net: z.string() });
const Values = z.object({ jars: z.array(z.string()), volume: z.number().nullable() });
const [help, result] = [region('help'), region('result')];
let failures = 0;

class TowView extends HxActionView {
  static path = '/';

  page() {
    const { actions } = this;
    return (
      <Layout title="Tows" dev={this.dev}>
        <main>
          <h1>Tows</h1>
          <ActionButton action={actions.showForm({}, { dialog: true })}>New tow</ActionButton>
          <button type="button" {...opens(help)}>
            Help
          </button>
          <StaticDialog id={help} title="About tows" draggable>
            A net, hauled.
          </StaticDialog>
          <ActionButton action={actions.vanish({}, { swap: 'outerHTML' })}>Vanish</ActionButton>
          <ActionButton action={actions.busy({}, { target: result })}>Busy</ActionButton>
          <ActionButton action={actions.echo({ jars: ['a,b', '&quot;'], volume: null }, { target: result })}>
            Echo
          </ActionButton>
          <ActionButton action={actions.save()}>Save file</ActionButton>
          <p id={result.id} />
        </main>
      </Layout>
    );
  }

  @hxAction('get')
  showForm() {
    if (failures-- > 0) throw new HxError('The log is locked.', { status: 500 });
    const { FormDialog, Field } = formFor(this.actions.addTow.form());
    return reply(
      <FormDialog title="New tow" saveLabel="Log it">
        <Field name="net" suggest={this.actions.suggestNets} />
        <Field name="start" help="Metres" live />
        <Field name="end" />
      </FormDialog>,
    );
  }

  @hxAction('get', Typed)
  suggestNets({ net }: Input<typeof Typed>) {
    return reply(<option value={`${net}ngo`} />);
  }

  @hxAction('post', Tow, { form: 'showForm' })
  addTow({ net }: Input<typeof Tow>) {
    if (net === 'Torn') throw this.actions.addTow.invalid('That net is torn.', 'net');
    return reply(<Dialog title="Logged">Thank you.</Dialog>).swap(result, 'One tow', 'innerHTML');
  }

  @hxAction('post')
  vanish() {
    return reply('')
      .trigger('vanished', { taxon: 'é' })
      .swap(toasts, <Toast message="Gone." />, 'beforeend');
  }

  @hxAction('post')
  busy(): never {
    throw new HxError(`Busy after ${this.ctx.get('HQ-HX-Retry')}.`, { status: 409, retryAfter: 10, maxRetries: 9 });
  }

  @hxAction('delete', Values)
  echo(values: Input<typeof Values>) {
    return reply(<span safe>{JSON.stringify(values)}</span>);
  }

  @hxAction('post')
  save() {
    return download({ name: 'été.csv', type: 'text/csv', body: 'a,b' });
  }
}

const onPage = (body) => () =>
  whileServing(hxApp(TowView, { dev: true }), (baseURL) =>
    inBrowser({ baseURL }, async (page) => {
      failures = 0;
      await page.goto('/');
      await page.getByLabel('Trace dialogs').check();
      const trace = async () =>
        (await page.locator('.hx-debug td:nth-child(2)').allTextContents())
          .flatMap((name) => name.match(/^hx-dialog:(.*)/)?.[1] ?? [])
          .reverse()
          .join(' ');
      await body(page, page.getByRole('dialog'), trace);
    }),
  );

test(
  'a form in a dialog shows live, cross-field and server errors, then feedback with Save hidden',
  onPage(async (page, dialog, trace) => {
    const submit = async (message) => {
      await dialog.getByRole('button', { name: 'Log it' }).click();
      await dialog.getByText(message).waitFor();
    };
    await page.getByText('New tow').click();
    await page.locator('[name=net]:focus').fill('Bo');
    await page.locator('datalist option[value=Bongo]').waitFor({ state: 'attached' });
    await dialog.getByLabel('Start').fill('-1');
    await page.locator('[name=start][aria-invalid=true]').waitFor();
    await dialog.getByLabel('Start').fill('5');
    await dialog.getByText('Not above the surface.').waitFor({ state: 'detached' });
    await dialog.getByLabel('End').fill('50');
    await submit('A tow goes upwards.');
    await assertAccessible(page);
    await dialog.getByLabel('End').fill('0');
    await dialog.getByLabel('Net').fill('Torn');
    await submit('That net is torn.');
    await page.locator('[name=net]:focus').fill('Bongo');
    await submit('Thank you.');
    assert.equal(await page.getByRole('dialog', { name: 'Logged' }).locator('.btn').allTextContents(), ['Close']);
    assert.is(await page.locator('#result').textContent(), 'One tow');
    await dialog.getByText('Close').click();
    await page.locator('dialog:not([id])').waitFor({ state: 'detached' });
    const attempts = 'submitting submit-failed submitting submit-failed submitting submitted';
    assert.is(await trace(), `open loading loaded ${attempts} closed`);
  }),
);

test(
  'a dialog that fails to load says so in its place, and can try again',
  onPage(async (page, dialog, trace) => {
    failures = 1;
    await page.getByText('New tow').click();
    await dialog.getByText('The log is locked.').waitFor();
    await dialog.getByText('Retry').click();
    await dialog.getByLabel('Net').waitFor();
    assert.is(await trace(), 'open loading load-failed loading loaded');
  }),
);

test(
  'a dialog shows a spinner while it loads, and closing it calls the request off',
  onPage(async (page, dialog) => {
    await page.route(/showForm/, () => {});
    await page.getByText('New tow').click();
    await dialog.getByText('Loading…').waitFor();
    await assertAccessible(page);
    await page.keyboard.press('Escape');
    await settled(page);
    assert.is(await dialog.count(), 0);
  }),
);

test(
  'Escape, the backdrop and Close each close a dialog and give the focus back',
  onPage(async (page, dialog) => {
    const ways = [
      () => page.keyboard.press('Escape'),
      () => page.mouse.click(5, 5),
      () => dialog.getByText('Close').click(),
    ];
    for (const close of ways) {
      await page.getByText('Help').click();
      await dialog.getByText('A net, hauled.').waitFor();
      await close();
      await page.locator('button:focus', { hasText: 'Help' }).waitFor();
    }
    assert.is(await dialog.count(), 0);
  }),
);

test(
  'a draggable dialog follows the pointer, but not out of the window',
  onPage(async (page, dialog) => {
    await page.getByText('Help').click();
    const { x, y } = await dialog.boundingBox();
    await page.mouse.move(x + 100, y + 20);
    await page.mouse.down();
    await page.mouse.move(1, y + 70);
    await page.mouse.up();
    const moved = await dialog.boundingBox();
    assert.equal([moved.x, moved.y], [0, y + 50]);
  }),
);

test(
  'an event reaches the body although its source was swapped out, and a toast can be dismissed',
  onPage(async (page) => {
    await page.evaluate(`document.body.addEventListener('vanished', ({ detail }) => { heard = detail.taxon })`);
    await page.getByText('Vanish').click();
    await page.getByRole('status').getByText('Gone.').waitFor();
    assert.is(await page.evaluate('heard'), 'é');
    await page.getByLabel('Dismiss').click();
    assert.is(await page.getByText('Gone.').count(), 0);
  }),
);

test(
  "an action's retry_after and max_retries are honoured",
  onPage(async (page, dialog) => {
    await page.getByText('Busy').click();
    assert.is(await dialog.getByRole('alert').textContent(), 'Busy after 9.');
  }),
);

test(
  'lists and nulls arrive as the template gave them',
  onPage(async (page) => {
    await page.getByText('Echo').click();
    assert.equal(JSON.parse(await page.locator('#result span').textContent()), {
      jars: ['a,b', '&quot;'],
      volume: null,
    });
  }),
);

test(
  'a download is saved, and leaves the page alone',
  onPage(async (page) => {
    const [file] = await Promise.all([page.waitForEvent('download'), page.getByText('Save file').click()]);
    assert.equal([file.suggestedFilename(), await text(await file.createReadStream())], ['été.csv', 'a,b']);
    assert.is(await page.getByText('Save file').count(), 1);
  }),
);

test.run();
