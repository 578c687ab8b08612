import type { Page } from 'playwright-core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { RateLimits } from '../../src/accounts/rate-limits.js';
import { addAccount, PASSWORD } from '../support/accounts.js';
import { assertAccessible, withPage } from '../support/browser.js';
import { AWKWARD_TEXT } from '../support/todos.js';

/** Fills fields by their labels, and presses Enter in the last. */
async function submit(within, values) {
  const fields = Object.entries(values).map(([label, text]) => [within.getByLabel(label, { exact: true }), text]);
  for (const [field, text] of fields) await field.fill(text);
  await fields.at(-1)[0].press('Enter');
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const chosen = { Password: PASSWORD, 'Password again': PASSWORD };
const changed = { 'New password': 'oithona similis', 'New password again': 'oithona similis' };

test(
  'the local user becomes the admin though the reply is lost, and manages another account',
  withPage(async (page) => {
    await page.goto('/todos');
    await page.getByRole('link', { name: 'Add an account' }).click();
    await button(page, 'Add my account').waitFor();
    await assertAccessible(page);
    // Sent from here, since Playwright's own `route.fetch` would hand the cookie to the browser.
    await page.route(
      /addFirstAccount/,
      async (route) => {
        const request = route.request();
        await fetch(request.url(), { method: 'POST', headers: request.headers(), body: request.postData() });
        await route.abort();
      },
      { times: 1 },
    );
    await submit(page, { 'Your name': 'Ada', ...chosen });
    await page.getByText('Signed in as Ada.').waitFor();

    const dialog = page.getByRole('dialog');
    await page.getByRole('link', { name: 'Add an account' }).click();
    await submit(dialog, { Name: AWKWARD_TEXT, ...chosen, 'Password again': 'a slip' });
    await dialog.getByText('The two passwords differ.').waitFor();
    await assertAccessible(page);
    await submit(dialog, chosen);
    await button(page, `Disable ${AWKWARD_TEXT}`).click();
    await dialog.getByText(`Disable ${AWKWARD_TEXT}?`).waitFor();
    await dialog.locator('.btn:not([data-hx-close])').first().click();
    await button(page, `Enable ${AWKWARD_TEXT}`).waitFor();
    await assertAccessible(page);

    await page.getByRole('link', { name: 'Reset password' }).click();
    await dialog.getByText(`${AWKWARD_TEXT} will be signed out`).waitFor();
    await assertAccessible(page);
    await submit(dialog, changed);
    await page.getByText(`${AWKWARD_TEXT} has a new password.`).waitFor();
  }),
);

for (const javaScriptEnabled of [true, false]) {
  test(
    `sign in and back, change the password, sign out and meet the limit, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`,
    withPage(
      async (page, { db }) => {
        await addAccount(db, AWKWARD_TEXT);
        await page.goto('/todos?search=nets');
        await submit(page, { Name: AWKWARD_TEXT, Password: 'guessed' });
        await page.getByText('do not match an account').waitFor();
        if (javaScriptEnabled) await assertAccessible(page);
        assert.is(await page.getByLabel('Password').inputValue(), '');
        await submit(page, { Password: PASSWORD });
        await page.waitForURL('/todos?search=nets');

        await page.getByRole('link', { name: AWKWARD_TEXT }).click();
        await page.waitForURL('/account');
        await submit(page, { 'Current password': PASSWORD, ...changed });
        await page.getByText('Your password is changed.').waitFor();
        await button(page, 'Sign out').click();
        await page.waitForURL('/sign-in');
        assert.equal(await page.context().cookies(), []);

        for (let i = 0; i < 49; i++) await new RateLimits(db).countSignIn(`name ${i}`, '127.0.0.1');
        await submit(page, { Name: AWKWARD_TEXT, Password: 'oithona similis' });
        await page.getByText('Too many sign-in attempts. Try again in').waitFor();
      },
      { javaScriptEnabled },
    ),
  );
}

test.run();
