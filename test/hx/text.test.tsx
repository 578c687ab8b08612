// Each ordinary way to show a user's name, in a real browser and with no content security policy to fall back on.
import Koa from 'koa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { ActionButton, Alert, Dialog, formFor, Layout, Toast, toasts } from '../../components/ui/index.js';
import {
  HxActionView,
  HxError,
  HxRouter,
  hxAction,
  hxAssets,
  raw,
  redirect,
  region,
  reply,
} from '../../src/hx/index.js';
import { inBrowser } from '../support/browser.js';
import { whileServing } from '../support/hx-app.js';

const name = `'"></textarea></title><img src=x onerror="window.ran=1">&amp;`;
const ADDRESSES = ['javascript:window.ran=1', ' JaVa\tScRiPt:window.ran=1'];
const out = region('out');
const [safeName, escapedName] = [name, name];
const Card = ({ heading }: { heading: JSX.Element }) => <b>{heading}</b>;
const Echo = ({ text }) => text;
const Later = async ({ text }) => text;

const IN_A_PAGE = {
  'a child': () => <b>{name}</b>,
  'a child marked safe': () => <b safe>{name}</b>,
  "a ternary's true branch": () => <b>{name ? name : <i />}</b>,
  'after &&': () => <b>{name && name}</b>,
  'a template literal': () => <b>{`${name}`}</b>,
  'a list': () => <b>{[[name]].map((each) => each)}</b>,
  'a promise': () => <b>{Promise.resolve(name)}</b>,
  'a prop that takes an element': () => <Card heading={name} />,
  'a component that returns its prop': () => <Echo text={name} />,
  'an async component that does': () => <Later text={name} />,
  'a variable named safe…': () => <b>{safeName}</b>,
  'a variable named escape…': () => <b>{escapedName}</b>,
  "the kit's children": () => <Alert tone="info">{name}</Alert>,
  "a field's trailing": () => formFor(actions().answer.form()).Field({ name: 'way', label: '', trailing: name }),
};

const IN_A_REPLY = {
  'reply(name)': () => reply(name),
  'reply of a template literal': () => reply(`Saved ${name}`),
  swap: () => reply().swap(out, name, 'innerHTML'),
  retarget: () => reply(name).retarget(out, 'innerHTML'),
  dialog: () => reply(<Dialog title="Named">{name}</Dialog>),
  toast: () => reply().swap(toasts, <Toast message={name} />, 'beforeend'),
  error() {
    throw new HxError(name);
  },
};

let actions;

class NameView extends HxActionView {
  static readonly path = '/';

  page() {
    actions = () => this.actions;
    return (
      <Layout title={name}>
        {Object.entries(IN_A_PAGE).map(([way, draw]) => (
          <section title={way}>{draw()}</section>
        ))}
        <textarea title={name}>{name}</textarea>
        {ADDRESSES.map((address) => [
          <a href={address}>Profile</a>,
          <iframe title="Frame" src={address} />,
          <ActionButton action={this.actions.leave({ address })}>Leave</ActionButton>,
        ])}
        {Object.keys(IN_A_REPLY).map((way) => (
          <ActionButton action={this.actions.answer({ way }, { target: out })}>{way}</ActionButton>
        ))}
        <ActionButton action={this.actions.onPurpose({}, { target: out })}>raw</ActionButton>
        <div id={out.id} />
      </Layout>
    );
  }

  override frame(content) {
    return <Layout title="Framed">{content}</Layout>;
  }

  @hxAction('get', z.object({ way: z.string() }))
  answer({ way }) {
    return IN_A_REPLY[way]();
  }

  @hxAction('post', z.object({ address: z.string() }))
  leave({ address }) {
    return redirect(address);
  }

  @hxAction('get')
  onPurpose() {
    return reply(raw(name));
  }
}

const app = new Koa().use(hxAssets()).use(new HxRouter().mount(NameView).routes());
const onPage = (body) => () =>
  whileServing(app, (baseURL) => inBrowser({ baseURL }, (page) => page.goto('/').then(() => body(page))));
const assertNothingRan = async (page, way) =>
  assert.equal(await page.evaluate('[document.images.length, "ran" in window]'), [0, false], way);

test(
  'in a page, the name is text',
  onPage(async (page) => {
    for (const way of Object.keys(IN_A_PAGE))
      assert.is(await page.getByTitle(way, { exact: true }).textContent(), name, way);
    const box = page.locator('textarea');
    assert.equal([await page.title(), await box.inputValue(), await box.getAttribute('title')], [name, name, name]);
    await assertNothingRan(page, 'a page');
  }),
);

test(
  'in a reply it is text too, swapped in or opened as a page',
  onPage(async (page) => {
    for (const way of Object.keys(IN_A_REPLY)) {
      await page.goto('/');
      await page.getByRole('link', { name: way, exact: true }).click();
      await page
        .locator('#out, #hx-toasts, dialog')
        .getByText(name)
        .or(page.locator('#out', { hasText: name }))
        .first()
        .waitFor();
      await assertNothingRan(page, way);
    }
    for (const way of ['reply(name)', 'error']) {
      await page.goto(`/?_hq-hx-action=answer&way=${way}`);
      assert.is(await page.evaluate('document.body.innerText.trim()'), name);
    }
  }),
);

test(
  'an address that would run script leads nowhere, in a link, a frame or a redirect',
  onPage(async (page) => {
    const addresses = await page
      .locator('a:text("Profile"), iframe')
      .evaluateAll((all) => all.map((e) => e.href ?? e.src));
    assert.equal(addresses, Array(4).fill('about:invalid'));
    for (const button of await page.getByRole('button', { name: 'Leave' }).all()) {
      await button.click();
      await page.getByText('That address does not lead to a page.').waitFor();
      await page.keyboard.press('Escape');
      await page.locator('dialog').waitFor({ state: 'detached' });
    }
    await assertNothingRan(page, 'an address');
  }),
);

test(
  'raw() is markup, which shows that the name would have run',
  onPage(async (page) => {
    await page.getByRole('link', { name: 'raw' }).click();
    await page.waitForFunction('window.ran === 1');
  }),
);

test('where text could only be script, it is refused', () => {
  const places = [
    () => <script>{name}</script>,
    () => <style>{name}</style>,
    () => <input onclick={name} />,
    () => <iframe title="Frame" srcdoc={name} />,
    () => <b attrs={name} />,
    () => <b {...{ [name]: 'x' }} />,
  ];
  for (const draw of places) assert.throws(draw, /Write it with raw\(\)/, String(draw));
  assert.is(
    String(<script type="application/json">{'"</script>"'}</script>),
    '<script type="application/json">"\\u003c/script>"</script>',
  );
});

test.run();
