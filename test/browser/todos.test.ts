import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible, settled, withPage } from '../support/browser.js';
import { AWKWARD_TEXT, addTodo, seedTodos, shownTodos, storedTodos, todoRow } from '../support/todos.js';

test(
  'an item is added, renamed, ticked off, brought back and deleted',
  withPage(async (page, server) => {
    await page.goto('/todos');
    await assertAccessible(page);
    await addTodo(page, 'Rinse nets');
    await settled(page);
    await page.getByRole('button', { name: 'Add' }).click();
    await todoRow(page, 'New Item').getByRole('button', { name: 'Rename' }).click();
    await page.locator('.todo-rename input:focus').fill('Label jars');
    await assertAccessible(page);
    await page.keyboard.press('Enter');
    await todoRow(page, 'Label jars').waitFor();

    await page.getByLabel('Done: Rinse nets').click();
    await settled(page);
    assert.equal(await shownTodos(page), { open: ['Label jars'], done: ['Rinse nets'] });
    await page.getByLabel('Done: Rinse nets').click();
    await settled(page);
    assert.equal(await shownTodos(page), { open: ['Rinse nets', 'Label jars'], done: [] });

    await todoRow(page, 'Rinse nets').getByRole('button', { name: 'Delete' }).click();
    await assertAccessible(page);
    await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
    await todoRow(page, 'Label jars').getByRole('button', { name: 'Delete' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
    await todoRow(page, 'Label jars').waitFor({ state: 'detached' });
    assert.equal(await storedTodos(server), { open: ['Rinse nets'], done: [] });
  }),
);

test(
  'a double click starts a rename, Escape cancels it, and a blank name is refused at the field',
  withPage(async (page, server) => {
    await seedTodos(server, ['Rinse nets']);
    await page.goto('/todos');
    const input = page.locator('.todo-rename input:focus');
    await page.getByText('Rinse nets').dblclick();
    await input.fill(' ');
    await page.keyboard.press('Enter');
    await page.getByText('Please give the item a name.').waitFor();
    await input.press('Escape');
    await page.locator('[aria-label=Rename]:focus').press('Enter');
    assert.is(await input.inputValue(), 'Rinse nets');
    assert.equal((await storedTodos(server)).open, ['Rinse nets']);
  }),
);

test(
  'the edit form stays open with its errors, then closes and moves the item',
  withPage(async (page, server) => {
    await seedTodos(server, ['Rinse nets']);
    await page.goto('/todos');
    await page.getByLabel('Edit in a form').click();
    const dialog = page.getByRole('dialog', { name: 'Edit item' });
    await dialog.locator('[name=title]:focus').fill('');
    await dialog.getByText('Please give the item a title.').waitFor();
    await dialog.getByLabel('Done').check();
    await dialog.getByRole('button', { name: 'Save' }).click();
    await dialog.locator('[aria-invalid=true]:focus').waitFor();
    await assertAccessible(page);
    await page.keyboard.type('Dry nets');
    await page.keyboard.press('Enter');
    await dialog.waitFor({ state: 'detached' });
    assert.equal(await shownTodos(page), { open: [], done: ['Dry nets'] });
    await page.locator('[aria-label="Edit in a form"]:focus').waitFor();
  }),
);

test(
  'awkward text survives adding, both kinds of edit, a note, a search and a confirmation',
  withPage(async (page, server) => {
    await page.goto('/todos');
    await addTodo(page, AWKWARD_TEXT);
    await page.getByLabel('Rename').click();
    await page.locator('.todo-rename input:focus').press('Enter');
    await page.getByLabel('Edit in a form').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });

    await page.getByLabel('Notes').click();
    await page.getByLabel('New note').fill(`${AWKWARD_TEXT}\nsecond line`);
    await page.getByRole('button', { name: 'Add note' }).click();
    assert.is(await page.locator('dialog[open] .note p').textContent(), `${AWKWARD_TEXT}\nsecond line`);
    assert.match(await page.locator('.note time').textContent(), /\d{4}.* UTC/);
    assert.is(await page.getByLabel('New note').inputValue(), '');
    await assertAccessible(page);
    await page.keyboard.press('Escape');
    await page.locator('[aria-label="1 note"]:focus').waitFor();

    await page.getByRole('searchbox').fill(AWKWARD_TEXT);
    await page.waitForURL(/search=/);
    await page.reload();
    assert.is(await page.getByRole('searchbox').inputValue(), AWKWARD_TEXT);
    assert.equal((await shownTodos(page)).open, [AWKWARD_TEXT]);
    assert.equal((await storedTodos(server)).open, [AWKWARD_TEXT]);
    await page.getByLabel('Delete').click();
    assert.ok((await page.getByRole('dialog').textContent()).includes(AWKWARD_TEXT));
  }),
);

test(
  'scrolling neither skips nor repeats while items are added and removed',
  withPage(async (page, server) => {
    const names = Array.from({ length: 100 }, (_, index) => `Jar ${index}`);
    const list = await seedTodos(server, names);
    await page.goto('/todos');
    await addTodo(page, 'Added here');
    await settled(page);
    await list.add('Added in another tab');
    await list.delete(99);
    while (await page.getByText('Show more').count()) {
      await page.mouse.wheel(0, 5000);
      await settled(page);
    }
    assert.equal((await shownTodos(page)).open, ['Added here', ...names.reverse()]);
  }),
);

test(
  'an item that another tab deleted gives a clear message, and its checkbox springs back',
  withPage(async (page, server) => {
    const list = await seedTodos(server, ['Rinse nets']);
    await page.goto('/todos');
    await list.delete(1);
    await page.getByLabel('Done: Rinse nets').click();
    await page.getByRole('dialog').getByText('That item has been deleted').waitFor();
    await assertAccessible(page);
    assert.is(await page.getByRole('button', { name: 'Retry' }).count(), 0);
    await page.keyboard.press('Escape');
    await page.locator('#item-1-done:not(:checked)').waitFor();
  }),
);

test(
  'without JavaScript, plain forms and redirects do it all',
  withPage(
    async (page, server) => {
      const submit = async (control) => {
        await Promise.all([page.waitForEvent('load'), control.click()]);
      };
      await page.goto('/todos');
      for (const name of ['Rinse nets', AWKWARD_TEXT]) {
        await page.getByLabel('New item', { exact: true }).fill(name);
        await submit(page.getByRole('button', { name: 'Add' }));
      }
      await submit(todoRow(page, AWKWARD_TEXT).getByLabel('Mark done'));
      await submit(todoRow(page, 'Rinse nets').getByLabel('Edit in a form'));
      await page.getByLabel('Title').fill('');
      await submit(page.getByRole('button', { name: 'Save' }));
      await page.getByText('Please give the item a title.').waitFor();
      await page.getByLabel('Title').fill('Dry nets');
      await submit(page.getByRole('button', { name: 'Save' }));
      assert.equal(await shownTodos(page), { open: ['Dry nets'], done: [AWKWARD_TEXT] });

      await submit(todoRow(page, 'Dry nets').getByLabel('Notes'));
      await page.getByLabel('New note').fill('On deck');
      await submit(page.getByRole('button', { name: 'Add note' }));
      assert.is(await page.locator('.note p').textContent(), 'On deck');
      await submit(page.getByRole('button', { name: 'Close' }));

      await todoRow(page, 'Dry nets').getByLabel('I am sure').check();
      await submit(todoRow(page, 'Dry nets').getByRole('button', { name: 'Delete' }));
      assert.equal(await storedTodos(server), { open: [], done: [AWKWARD_TEXT] });
    },
    { javaScriptEnabled: false },
  ),
);

test.run();
