// The faults that htmx apps are known for.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { settled, withPage } from '../support/browser.js';
import { addTodo, seedTodos, shownTodos, storedTodos, todoRow } from '../support/todos.js';

const focused = (page) =>
  page.evaluate(`document.activeElement.closest('[id]')?.id + ' ' + (document.activeElement.ariaLabel ?? '')`);

test(
  'Back, Forward and reload show a whole, live page',
  withPage(async (page, server) => {
    await seedTodos(server, ['Rinse nets', 'Label jars']);
    await page.goto('/todos');
    await page.getByRole('searchbox').fill('nets');
    await page.waitForURL(/search=nets/);
    await page.goto('/elsewhere');
    for (const move of [() => page.goBack(), () => page.goForward().then(() => page.goBack()), () => page.reload()]) {
      await move();
      await page.getByRole('heading', { name: 'To-dos' }).waitFor();
      assert.equal((await shownTodos(page)).open, ['Rinse nets']);
      await page.getByRole('link', { name: 'Edit' }).click();
      await page.locator('.todo-rename input:focus').waitFor();
    }
  }),
);

test(
  'a double click writes once, however fast or slow the reply',
  withPage(async (page, server) => {
    await seedTodos(server, ['a', 'b', 'c']);
    await page.goto('/todos');
    for (const control of [page.getByRole('checkbox').first(), page.getByRole('button', { name: 'Add' })]) {
      await control.dblclick();
      await settled(page);
      await control.click();
      await settled(page);
      await page.mouse.down({ clickCount: 2 });
      await page.mouse.up({ clickCount: 2 });
      await settled(page);
    }
    assert.equal(await storedTodos(server), { open: ['New Item', 'New Item', 'a'], done: ['b', 'c'] });
  }),
);

test(
  'a form shows that it is busy, and cannot be sent again meanwhile',
  withPage(async (page, server) => {
    const held = [];
    const list = await seedTodos(server, ['Rinse nets']);
    await page.route(/addNote/, (route) => held.push(route));
    await page.goto('/todos');
    await page.getByRole('link', { name: 'Notes' }).click();
    await page.getByLabel('New note').fill('On deck');
    const add = page.getByRole('button', { name: 'Add note' });
    await Promise.all([page.waitForRequest(/addNote/), add.click()]);
    await page.keyboard.press('Enter');
    assert.ok(await add.isDisabled());
    await page.unrouteAll();
    await held[0]?.continue().catch(() => {});
    await settled(page);
    assert.is((await list.find(1)).noteCount, 1);
  }),
);

test(
  'after Enter the input is empty and keeps the focus',
  withPage(async (page) => {
    await page.goto('/todos');
    await addTodo(page, 'Rinse nets');
    await settled(page);
    assert.is(await page.locator('input:focus').inputValue(), '');
  }),
);

test(
  'the focus never falls to the body after a swap',
  withPage(async (page, server) => {
    await seedTodos(server, ['a', 'b']);
    await page.goto('/todos');
    await page.getByRole('link', { name: 'Edit' }).first().press('Enter');
    await page.locator('.todo-rename input:focus').press('Enter');
    await settled(page);
    assert.is(await focused(page), 'item-2 Edit');

    for (const [name, next] of [
      ['b', 'item-1 Done: a'],
      ['a', 'todo-list '],
    ]) {
      await todoRow(page, name).getByLabel('Delete').press('Enter');
      await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).press('Enter');
      await todoRow(page, name).waitFor({ state: 'detached' });
      assert.is(await focused(page), next);
    }

    await addTodo(page, 'c');
    await page.getByLabel('Done: c').press('Space');
    await page.locator('#done-items input:focus').waitFor();
  }),
);

test(
  'a slow earlier search does not overwrite a later one',
  withPage(async (page, server) => {
    await seedTodos(server, ['Rinse nets', 'Label jars']);
    await page.route(/searchItems.*search=nets/, () => {});
    await page.goto('/todos');
    await Promise.all([page.waitForRequest(/searchItems.*search=nets/), page.getByRole('searchbox').fill('nets')]);
    const [dropped] = await Promise.all([
      page.waitForEvent('requestfailed', (request) => request.url().includes('searchItems')),
      page.getByRole('searchbox').fill('jars'),
    ]);
    await page.waitForURL(/search=jars/);
    await settled(page);
    assert.match(dropped.url(), 'search=nets');
    assert.equal((await shownTodos(page)).open, ['Label jars']);
    assert.is(await page.locator('[data-hx-overlay]').count(), 0);
  }),
);

test(
  'no spinner sticks after an error, and the error page stays out',
  withPage(async (page) => {
    await page.route(/searchItems/, (route) =>
      route.fulfill({ status: 500, contentType: 'text/html', body: '<h1>Oops' }),
    );
    await page.goto('/todos');
    await page.getByRole('searchbox').fill('nets');
    await page.getByRole('dialog').getByText('error 500').waitFor();
    await page.keyboard.press('Escape');
    await page.locator('[type=search]:focus').waitFor();
    assert.is(await page.locator('[aria-busy], [data-hx-overlay], .htmx-request, :text("Oops")').count(), 0);
  }),
);

test.run();
