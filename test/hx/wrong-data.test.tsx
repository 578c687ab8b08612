// Ways in which a page could change the wrong record, or lose what was typed.
import Koa from 'koa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { formFor, Layout } from '../../components/ui/index.js';
import { actionsOf, fromPage, HxActionView, HxRouter, hxAction, hxAssets, region, reply } from '../../src/hx/index.js';
import { testClient } from '../../src/hx/testing.js';
import { inBrowser } from '../support/browser.js';
import { whileServing } from '../support/hx-app.js';

const Name = z.string().min(3, 'Too short.');
const Rename = z.object({ slug: z.string(), name: Name });
const Jars = z.object({ jars: z.array(z.int()) });
const [ticks, result] = [region('ticks'), region('result')];
let nets: { slug: string; name: string; passwordHash: string }[];

test.before.each(() => {
  nets = ['a-b', 'a.b'].map((slug, index) => ({ slug, name: `Net ${index}`, passwordHash: 'secret' }));
});

class NetView extends HxActionView {
  static readonly path = '/';

  page() {
    const { actions } = this;
    const forms = nets.map((net) => {
      const { Form, Field } = formFor(actions.rename.form(net, { target: result }));
      return (
        <Form>
          <Field name="name" label={net.slug} live />
        </Form>
      );
    });
    return (
      <Layout title="Nets">
        {forms}
        <input name="q" {...actions.search({ q: fromPage }, { trigger: 'input', target: result })} />
        <div id={ticks.id}>
          {[1, 2, 3].map((jar) => (
            <input type="checkbox" name="jars" value={String(jar)} />
          ))}
        </div>
        <button type="button" {...actions.rinse({ jars: fromPage }, { include: ticks, target: result })}>
          Rinse
        </button>
        <p id={result.id} />
      </Layout>
    );
  }

  @hxAction('post', Rename, { form: 'page' })
  rename({ slug, name }) {
    nets.find((net) => net.slug === slug).name = name;
    return reply('Saved');
  }

  @hxAction('get', z.object({ q: z.string() }))
  search({ q }) {
    return reply(`Found ${q}`);
  }

  @hxAction('post', Jars, { form: 'jarForm' })
  rinse({ jars }) {
    return reply(`Rinsed ${jars}`);
  }

  @hxAction('get')
  jarForm() {
    return reply(<JarForm />);
  }

  @hxAction('post', z.object({ tow: z.object({ id: z.int() }), nets: z.array(z.object({ slug: z.string() })) }))
  assign(_) {
    return reply();
  }
}

function JarForm() {
  const { Form, Field } = formFor(actionsOf(NetView).rinse.form(undefined, { target: result }));
  return (
    <Form>
      <Field name="jars" label="First" />
      <Field name="jars" label="Second" />
      <button type="submit">Send</button>
    </Form>
  );
}

class OtherView extends HxActionView {
  static readonly path = '/other';
  page = () => (
    <Layout title="Other">
      <JarForm />
      <p id={result.id} />
    </Layout>
  );
}

const app = new Koa().use(hxAssets()).use(new HxRouter().mount(NetView).mount(OtherView).routes());
const client = testClient(NetView, app);
const onPage = (path, body) => () =>
  whileServing(app, (baseURL) => inBrowser({ baseURL }, (page) => page.goto(path).then(() => body(page))));
const formId = (net) => actionsOf(NetView).rename.form(net).region.id;

test(
  'of two rows keyed by text, the refused one comes back, and is the one that is then saved',
  onPage('/', async (page) => {
    const second = page.getByLabel('a.b', { exact: true });
    await second.fill('x');
    const refused = page.waitForResponse((response) => response.status() === 422);
    await second.evaluate((input) => (input.dataset.old = 'true'));
    await second.press('Enter');
    await refused;
    await page.locator('[data-old]').waitFor({ state: 'detached' });
    assert.equal([await page.getByLabel('a-b').inputValue(), await second.inputValue()], ['Net 0', 'x']);
    await second.fill('Bongo');
    await second.press('Enter');
    await page.getByText('Saved').waitFor();
    assert.equal(
      nets.map(({ name }) => name),
      ['Net 0', 'Bongo'],
    );
  }),
);

test('forms differ in their ids wherever they differ in their values', () => {
  const given = [{}, { slug: '1' }, { name: '1' }, { slug: '1', name: '1' }, { slug: '1-1' }, { slug: 'é' }, ...nets];
  assert.is(new Set(given.map(formId)).size, given.length);
  assert.is(formId({ name: 'x', slug: 'y' }), formId({ slug: 'y', name: 'x' }));
});

test('a form keeps its errors though someone else has changed the value that it started from', async () => {
  const _form = formId(nets[1]);
  nets[1].name = 'Changed';
  const { html } = await client.unchecked('rename', { _form, slug: 'a.b', name: 'x' });
  assert.match(html, new RegExp(`value="Net 0".*<form id="${_form}".*value="a\\.b".*value="x".*Too short\\.`));
});

test("the errors of a row that has gone never come back in another's form", async () => {
  const _form = formId(nets.pop());
  const { status, html } = await client.unchecked('rename', { _form, slug: 'a.b', name: 'x' });
  assert.equal([status, html], [422, 'name: Too short.']);
});

test(
  'what is typed or ticked is what is sent, and what is checked as it is typed',
  onPage('/', async (page) => {
    await page.locator('[name=q]').fill('calanus');
    await page.getByText('Found calanus').waitFor();
    for (const jar of [0, 2]) await page.locator('[name=jars]').nth(jar).check();
    await page.getByRole('button', { name: 'Rinse' }).click();
    await page.getByText('Rinsed 1,3').waitFor();
    await page.getByLabel('a-b').fill('x');
    await page.getByText('Too short.').waitFor();
  }),
);

test("only the schema's keys reach the page, at any depth", async () => {
  const actions = actionsOf(NetView);
  const [net] = nets;
  assert.is(actions.rename(net)['hx-vals'], '{"slug":"a-b","name":"Net 0"}');
  assert.is(actions.search.url({ ...net, q: 'x' }), '/?_hq-hx-action=search&q=x');
  const deep = actions.assign({ tow: { ...net, id: 1 }, nets: [net] });
  assert.is(deep['hx-vals'], '{"tow":{"id":1},"nets":[{"slug":"a-b"}]}');
  assert.not.match((await client.page()).html, /secret|passwordHash/);
});

test(
  "another view's form comes back with its errors, and each repeated field with its own value",
  onPage('/other', async (page) => {
    await page.getByLabel('First').fill('7');
    await page.getByLabel('Second').fill('eight');
    await page.getByRole('button', { name: 'Send' }).click();
    await page.getByText('Enter a number.').waitFor();
    const boxes = await page
      .locator('[name=jars]')
      .evaluateAll((all) => all.map((box) => [box.value, box.ariaInvalid]));
    assert.equal(boxes, [
      ['7', null],
      ['eight', 'true'],
    ]);
  }),
);

test.run();
