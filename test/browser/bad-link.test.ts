import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible, settled, withPage } from '../support/browser.js';
import { startRelay } from '../support/relay.js';
import { addTodo, seedTodos, shownTodos, storedTodos, todoRow } from '../support/todos.js';

const dev = { flags: { dev: true } };
const isAction = (url: URL) => url.searchParams.get('_hq-hx-action') === 'createNewItem';

/** With nowhere to keep it, a write goes as one that may not wait does. */
const fillStorage = (page) => page.addInitScript(`Storage.prototype.setItem = () => { throw new Error('Full') }`);

/** Runs the page's timers fast until `locator` shows. */
async function hurryUntil(page, locator) {
  while (!(await locator.isVisible())) await page.clock.runFor(1000);
}

test(
  '200 mixed writes, with 30% of requests failing in all three ways, leave exactly the expected list',
  withPage(async (page, server) => {
    await page.goto('/todos');
    for (const fault of ['Flaky gateway', 'Reply lost after the write', 'Connection dropped']) {
      await page.getByLabel(fault).check();
    }
    await page.getByLabel('Failure rate').fill('0.3');
    await page.getByLabel('Seed').fill('copepod');
    await page.evaluate(`outcomes = []; addEventListener('hx:attempt', ({ detail }) => outcomes.push(detail.outcome))`);

    const expected = { open: [], done: [] };
    const steps = fc.sample(
      fc.tuple(fc.constantFrom('add', 'add', 'toggle', 'rename', 'delete'), fc.nat({ max: 99 })),
      {
        seed: 1,
        numRuns: 200,
      },
    );
    for (const [index, [kind, pick]] of steps.entries()) {
      const all = [...expected.open, ...expected.done];
      const [name, newName] = [all[pick % all.length], `Jar ${index}`];
      const [list, other] = expected.open.includes(name)
        ? [expected.open, expected.done]
        : [expected.done, expected.open];
      const row = todoRow(page, name ?? '');
      if (kind === 'add' || !name) {
        await addTodo(page, newName);
        expected.open.unshift(newName);
      } else if (kind === 'toggle') {
        await row.getByRole('checkbox').press('Space');
        other.unshift(...list.splice(list.indexOf(name), 1));
      } else if (kind === 'rename') {
        await row.getByRole('link', { name: 'Edit' }).press('Enter');
        await page.locator('.todo-rename input:focus').fill(newName);
        await page.keyboard.press('Enter');
        list[list.indexOf(name)] = newName;
      } else {
        await row.getByLabel('Delete').press('Enter');
        await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).press('Enter');
        await row.waitFor({ state: 'detached' });
        list.splice(list.indexOf(name), 1);
      }
      await settled(page);
    }

    assert.equal(await storedTodos(server), expected);
    assert.equal(await shownTodos(page), expected);
    const outcomes: unknown[] = await page.evaluate('outcomes');
    assert.ok(outcomes.filter((outcome) => outcome === 504).length > 30 && outcomes.includes('lost'));
    assert.ok((await page.locator('.hx-debug tbody td:last-child').allTextContents()).includes('2'));
  }, dev),
);

test(
  'outside the outbox, when the client gives up, the text is still there, and Retry writes it once',
  withPage(async (page, server) => {
    const sent = [];
    await fillStorage(page);
    await page.clock.install();
    await page.route(isAction, async (route) => {
      sent.push(route.request().headers());
      await route.fetch();
      await route.abort();
    });
    await page.goto('/todos');
    await addTodo(page, 'Rinse nets');
    await page.getByText('Reconnecting…').waitFor();
    await hurryUntil(page, page.getByText('There is no connection'));
    assert.equal(
      sent.map((headers) => headers['hq-hx-retry']),
      [undefined, '1', '2', '3', '4', '5', '6'],
    );
    assert.is(new Set(sent.map((headers) => headers['idempotency-key'])).size, 1);
    assert.is(await page.locator('[aria-busy], .htmx-request, .hx-reconnecting').count(), 0);
    assert.is(await page.locator('[name=name]').inputValue(), 'Rinse nets');
    await assertAccessible(page);

    await page.unrouteAll();
    await page.getByRole('button', { name: 'Retry' }).click();
    await todoRow(page, 'Rinse nets').waitFor();
    assert.equal((await storedTodos(server)).open, ['Rinse nets']);
  }),
);

test(
  'sending the same text again by hand, after giving up, also writes it once',
  withPage(async (page, server) => {
    await fillStorage(page);
    await page.clock.install();
    await page.route(isAction, (route) =>
      route.fetch().then(() => route.fulfill({ status: 502, body: '<h1>Proxy</h1>' })),
    );
    await page.goto('/todos');
    await addTodo(page, 'Rinse nets');
    await hurryUntil(page, page.getByText('error 502'));
    await page.keyboard.press('Escape');
    await page.unrouteAll();
    await page.locator('[name=name]:focus').press('Enter');
    await todoRow(page, 'Rinse nets').waitFor();
    assert.equal((await storedTodos(server)).open, ['Rinse nets']);
    assert.is(await page.getByText('Proxy').count(), 0);
  }),
);

test(
  'a server that stays silent is a time-out',
  withPage(async (page) => {
    await fillStorage(page);
    await page.clock.install();
    await page.route(isAction, () => {});
    await page.goto('/todos');
    await addTodo(page, 'Rinse nets');
    await hurryUntil(page, page.getByText('took too long'));
    assert.is(await page.locator('[aria-busy]').count(), 0);
  }),
);

test(
  'a retried write does not overtake a later one on the same item',
  withPage(async (page, server) => {
    await seedTodos(server, ['Rinse nets']);
    await page.goto('/todos');
    let release = () => {};
    const held = new Promise<void>((resolve) => (release = resolve));
    await page.route(/markItemDone/, (route) => route.fetch().then(() => held.then(() => route.abort())), { times: 1 });
    await page.getByRole('checkbox').click();
    await page.getByRole('link', { name: 'Edit' }).click();
    await page.locator('.todo-rename input:focus').fill('Dry nets');
    await page.locator('.todo-rename').getByText('Save').click();
    release();
    await todoRow(page, 'Dry nets').waitFor();
    await settled(page);
    assert.equal(await shownTodos(page), { open: [], done: ['Dry nets'] });
    assert.equal(await storedTodos(server), { open: [], done: ['Dry nets'] });
  }),
);

test(
  'an item that a search shows before its own reply arrives is listed once',
  withPage(async (page) => {
    await page.goto('/todos');
    await page.route(/createNewItem/, async (route) => {
      const response = await route.fetch();
      await page.getByRole('searchbox').fill('nets');
      await todoRow(page, 'Rinse nets').waitFor();
      await route.fulfill({ response });
    });
    await addTodo(page, 'Rinse nets');
    await settled(page);
    assert.equal((await shownTodos(page)).open, ['Rinse nets']);
  }),
);

test(
  'the browser asks before leaving a page whose write is neither answered nor kept',
  withPage(async (page) => {
    await fillStorage(page);
    await page.route(isAction, () => {});
    await page.goto('/todos');
    await Promise.all([page.waitForRequest(/createNewItem/), addTodo(page, 'Rinse nets')]);
    const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
    assert.is(question.type(), 'beforeunload');
    await question.accept();
  }),
);

test(
  'the debug bar slows this browser, keeps its settings, and "Trigger error" opens the error dialog',
  withPage(async (page) => {
    await page.goto('/todos');
    await page.getByRole('button', { name: 'Trigger error' }).click();
    await page.getByRole('dialog').getByText('no action named "doesNotExist"').waitFor();
    await page.keyboard.press('Escape');
    await page.getByLabel('Slow').check();
    await page.getByLabel('Delay').fill('1.5');
    await page.reload();
    assert.is(await page.getByLabel('Delay').inputValue(), '1.5');
    await addTodo(page, 'Rinse nets');
    await settled(page);
    await page.getByText('Recent actions').click();
    const [latest, earlier] = await page.locator('.hx-debug tbody tr').allInnerTexts();
    assert.match(latest, /createNewItem\s+200\s+\d{4,} ms\s+1/);
    assert.match(earlier, /doesNotExist\s+403/);
    await assertAccessible(page);
  }, dev),
);

test(
  'the debug bar takes the link away from writes and from pushed changes, and gives it back',
  withPage(async (page, server) => {
    await page.goto('/todos');
    await page.getByLabel('Offline').check();
    await addTodo(page, 'Rinse nets');
    await page.getByText('Reconnecting…').waitFor();
    await seedTodos(server, ['Label jars']);
    await page.getByText('Waiting to be sent: 1').waitFor();
    assert.equal((await shownTodos(page)).open, ['Rinse nets']);
    await page.getByLabel('Offline').uncheck();
    await todoRow(page, 'Label jars').waitFor();
    await settled(page);
    assert.equal((await shownTodos(page)).open, ['Rinse nets', 'Label jars']);
  }, dev),
);

test(
  'behind a proxy that holds streams back, changes come by polling',
  withPage(async (page, server) => {
    const link = await startRelay(server.url);
    link.fault = ({ headers }) => (headers.accept === 'text/event-stream' ? 'hold back' : undefined);
    await page.clock.install();
    await page.goto(`${link.url}/todos`);
    await seedTodos(server, ['Rinse nets']);
    await hurryUntil(page, todoRow(page, 'Rinse nets')).finally(link.stop);
  }),
);

test(
  'more tabs than the browser has connections all keep up, and can still write',
  withPage(async (page) => {
    const tabs = [page];
    while (tabs.length < 7) tabs.push(await page.context().newPage());
    for (const tab of tabs) await tab.goto('/todos');
    await addTodo(page, 'Rinse nets');
    for (const tab of tabs) await todoRow(tab, 'Rinse nets').waitFor();
  }),
);

test(
  'outside dev mode there is no bar and no such button',
  withPage(async (page) => {
    await page.goto('/todos');
    assert.is(await page.getByText(/Debug|Trigger error/).count(), 0);
  }),
);

test.run();
