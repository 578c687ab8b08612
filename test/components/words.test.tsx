// The kit in another language, and in another look.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { ActionButton, formFor, Layout, Toast, toasts } from '../../components/ui/index.js';
import { readNumber, writeNumber } from '../../src/hx/forms/number.js';
import { HxActionView, hxAction, reply } from '../../src/hx/index.js';
import { within } from '../../src/hx/scope.js';
import { testClient } from '../../src/hx/testing.js';
import { ENGLISH } from '../../src/hx/words.js';
import { assertAccessible, inBrowser } from '../support/browser.js';
import { hxApp, whileServing } from '../support/hx-app.js';

class TowView extends HxActionView {
  static readonly path = '/';

  page() {
    return (
      <Layout title="Tow" plain>
        <main>
          <h1>Tow</h1>
          <ActionButton action={this.actions.show({}, { dialog: true })}>Open</ActionButton>
          <ActionButton action={this.actions.clear({}, { confirm: 'Clear?' })}>Clear</ActionButton>
        </main>
      </Layout>
    );
  }

  @hxAction('get')
  show() {
    const { FormDialog, Field } = formFor(this.actions.save.form(), { initial: { depth: 1.5, volume: 2.5 } });
    return reply(
      <FormDialog title="Depth of tow">
        <Field name="depth" label="Metres" hideLabel />
        <Field name="volume" type="number" attributes={{ step: 'any' }} />
      </FormDialog>,
    );
  }

  @hxAction('post', z.object({ depth: z.number(), volume: z.number().optional() }), { form: 'show' })
  save({ depth }) {
    return reply()
      .swap(toasts, <Toast message={`At ${depth}`} />, 'beforeend')
      .closeDialog();
  }

  @hxAction('delete')
  clear() {
    return reply();
  }
}

const FRENCH = {
  lang: 'fr-CA',
  save: 'Enregistrer',
  delete: 'Supprimer',
  enterNumber: 'Saisissez un nombre.',
  dismiss: 'Masquer',
};
const app = hxApp(TowView, { words: (ctx) => (ctx.get('Accept-Language').startsWith('fr') ? FRENCH : {}) });
const save = (language, depth) =>
  testClient(TowView, app, { headers: { 'Accept-Language': language } }).unchecked('save', { depth });

test('each request has its own words, and English for those that are not replaced', async () => {
  const [french, english] = await Promise.all([save('fr', 'x'), save('en', 'x')]);
  assert.match(french.html, /Saisissez un nombre\..*>Enregistrer<.*>Cancel</);
  assert.match(english.html, /Enter a number\..*>Save</);
});

test('a comma is a decimal mark in French only, and never where it could be a thousand', async () => {
  const read = { '1,5': 1.5, '-0,125': -0.125, ',5': 0.5, '1\u202f234,5': 1234.5, '1234,567': 1234.567, '1.5': 1.5 };
  for (const [typed, depth] of Object.entries(read)) assert.match((await save('fr', typed)).html, `>At ${depth}<`);
  for (const typed of ['1,5,0', '1.234,5', '12 34', ',']) assert.is((await save('fr', typed)).status, 422, typed);
  assert.match((await save('fr', '1,500')).html, 'Write 1500 or 1,5.');
  assert.is((await save('en', '1,5')).status, 422);
});

test('a number that a French form shows is read back as itself', () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -2e6, max: 2e6 }).map((whole) => whole / 1000),
  );
  within({ words: { ...ENGLISH, ...FRENCH } }, () =>
    fc.assert(
      fc.property(numbers, (value) => readNumber(writeNumber(value)) === value),
      { seed: 1, numRuns: 2000 },
    ),
  );
});

test('in French and without Bootstrap, a dialog, its form, a toast and a confirmation work', () =>
  whileServing(app, (baseURL) =>
    inBrowser({ baseURL, locale: 'fr-CA' }, async (page) => {
      await page.goto('/');
      assert.is(await page.getAttribute('html', 'lang'), 'fr-CA');
      const [sheet, ...others] = await page.evaluate(() => [...document.styleSheets].map(({ href }) => href));
      assert.equal(others, []);
      assert.ok((await (await fetch(sheet)).text()).length < 10_000);

      // A toast would otherwise go in its own time.
      await page.evaluate(() => document.styleSheets[0].insertRule(':root .hx-toast { animation-play-state: paused }'));
      await page.getByRole('link', { name: 'Open' }).click();
      const depth = page.getByLabel('Metres');
      assert.equal([await depth.inputValue(), await page.getByLabel('Volume').inputValue()], ['1,5', '2.5']);
      await depth.fill('x');
      await depth.press('Enter');
      await page.getByText('Saisissez un nombre.').waitFor();
      await assertAccessible(page);
      await depth.fill('7,25');
      await page.getByRole('button', { name: 'Enregistrer' }).click();
      const toast = page.locator('.hx-toast', { hasText: 'At 7.25' });
      const iconWidth = await toast.locator('svg').evaluate((icon) => icon.getBoundingClientRect().width);
      assert.ok(iconWidth > 8 && iconWidth < 30);
      await toast.evaluate((element) => element.getAnimations()[0].finish());
      await toast.waitFor({ state: 'detached' });

      await page.getByRole('button', { name: 'Clear' }).click();
      await page.getByRole('button', { name: 'Supprimer' }).waitFor();
      await page.getByRole('button', { name: 'Close dialog' }).click();
      await page.locator('dialog').waitFor({ state: 'detached' });
    }),
  ));

test.run();
