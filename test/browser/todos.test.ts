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
    await todoRow(page, 'New Item').getByRole('link', { name: 'Edit' }).click();
    await page.locator('.todo-rename input:focus').fill('Label jars');
    await assertAccessible(page);
    await page.keyboard.press('Enter');
    await todoRow(page, 'Label jars').waitFor();
    await settled(page);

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
    await page.locator('[aria-label=Edit]:focus').press('Enter');
    assert.is(await input.inputValue(), 'Rinse nets');
    assert.equal((await storedTodos(server)).open, ['Rinse nets']);
  }),
);

test(
  'a note is edited, over a change made meanwhile, and deleted',
  withPage(async (page, server) => {
    const list = await seedTodos(server, ['Rinse nets']);
    await list.addNote(1, 'On deck');
    await page.goto('/todos');
    await page.getByLabel('1 note').click();
    const dialog = page.getByRole('dialog', { name: 'Notes' });
    const [input, save] = [dialog.getByLabel('Note', { exact: true }), dialog.getByRole('button', { name: 'Save' })];
    await dialog.getByRole('link', { name: 'Edit note' }).click();
    await input.fill('A slip');
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    await dialog.getByRole('link', { name: 'Edit note' }).click();
    assert.is(await input.inputValue(), 'On deck');
    await input.fill(' ');
    await save.click();
    await dialog.locator('[aria-invalid=true]:focus').fill('In the lab');
    await assertAccessible(page);
    await list.editNote(1, 'In the hold');
    await save.click();
    await dialog.getByText('changed elsewhere to “In the hold”').waitFor();
    await save.click();
    await dialog.locator('.note p', { hasText: 'In the lab' }).waitFor();
    await dialog.getByRole('button', { name: 'Delete note' }).click();
    await page.locator('[data-hx-accept]').click();
    await page.locator('.note').waitFor({ state: 'detached' });
    await page.keyboard.press('Escape');
    await page.locator('[aria-label=Notes]:focus').waitFor();
  }),
);

test(
  'the page and what the client says are in French',
  withPage(
    async (page) => {
      await page.route(/createNewItem/, (route) => route.abort());
      await page.goto('/todos');
      await page.getByRole('button', { name: 'Ajouter' }).click();
      await page.locator('.todo[data-waiting="En attente"]', { hasText: 'Nouvelle tâche' }).waitFor();
      await page.getByText('En attente d’envoi : 1').click();
      await page.getByRole('button', { name: 'Abandonner' }).waitFor();
      await assertAccessible(page);
    },
    { locale: 'fr-CA' },
  ),
);

test(
  'awkward text survives adding, an edit, a note, a search and a confirmation',
  withPage(async (page, server) => {
    await page.goto('/todos');
    await addTodo(page, AWKWARD_TEXT);
    await page.getByRole('link', { name: 'Edit' }).click();
    await page.locator('.todo-rename input:focus').press('Enter');
    await settled(page);

    await page.getByRole('link', { name: 'Notes' }).click();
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
    await todoRow(page, 'Jar 98').waitFor({ state: 'detached' });
    const left = names.reverse().filter((name) => name !== 'Jar 98');
    assert.equal((await shownTodos(page)).open, ['Added in another tab', 'Added here', ...left]);
  }),
);

test(
  'an item that another tab deleted gives a clear message, and its checkbox springs back',
  withPage(async (page, server) => {
    const list = await seedTodos(server, ['Rinse nets']);
    await page.route(/watchItems/, () => {});
    await page.goto('/todos');
    await list.delete(1);
    await page.getByLabel('Done: Rinse nets').click();
    await page.getByRole('alert').getByText('That item has been deleted').waitFor();
    await assertAccessible(page);
    assert.is(await page.getByRole('button', { name: 'Retry' }).count(), 0);
    await page.locator('#todo-list #item-1 input:not(:checked)').waitFor();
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
      await submit(todoRow(page, 'Rinse nets').getByLabel('Edit'));
      await page.getByLabel('Title').fill('');
      await submit(page.getByRole('button', { name: 'Save' }));
      await page.getByText('Please give the item a title.').waitFor();
      await page.getByLabel('Title').fill('Dry nets');
      await submit(page.getByRole('button', { name: 'Save' }));
      assert.equal(await shownTodos(page), { open: ['Dry nets'], done: [AWKWARD_TEXT] });

      await submit(todoRow(page, 'Dry nets').getByRole('link', { name: 'Notes' }));
      await page.getByLabel('New note').fill('On deck');
      await submit(page.getByRole('button', { name: 'Add note' }));
      assert.is(await page.locator('.note p').textContent(), 'On deck');
      await submit(page.getByLabel('Edit note'));
      await page.getByLabel('Note', { exact: true }).fill('In the lab');
      await submit(page.getByRole('button', { name: 'Save' }));
      assert.is(await page.locator('.note p').textContent(), 'In the lab');
      await submit(page.getByRole('button', { name: 'Close' }));

      await submit(todoRow(page, 'Dry nets').getByLabel('Edit'));
      await page.getByLabel('Delete “Dry nets” and its notes? I am sure').check();
      await submit(page.getByRole('button', { name: 'Delete' }));
      assert.equal(await storedTodos(server), { open: [], done: [AWKWARD_TEXT] });
    },
    { javaScriptEnabled: false },
  ),
);

test.run();
