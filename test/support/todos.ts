import type { Page } from 'playwright-core';
import { LOCAL_USER_ID } from '../../src/db/tables/users.js';
import { TodoList } from '../../src/todos/todo-list.js';

export const AWKWARD_TEXT = `<b>"R&amp;D"</b> 'é' \\ 🦐 &quot; <hx-partial>`;

export async function seedTodos({ db }, names: string[]) {
  const list = new TodoList(db, LOCAL_USER_ID);
  for (const name of names) await list.add(name);
  return list;
}

/** The names in the database, from the top of each list down. */
export async function storedTodos({ db }) {
  const rows = await db.selectFrom('todos').select(['name', 'done']).orderBy('position', 'desc').execute();
  const names = (done) => rows.filter((row) => row.done === done).map(({ name }) => name);
  return { open: names(0), done: names(1) };
}

// Scripts for a page.
export const SHOWN_TODOS = `Object.fromEntries([['open', 'todo-list'], ['done', 'done-items']].map(([key, id]) =>
  [key, [...document.querySelectorAll('#' + id + ' .todo:not([hidden]) .todo-name')].map((name) => name.textContent)]))`;
export const IS_SETTLED = `!document.querySelector('[aria-busy], [data-hx-waiting]')`;
export const HAS_OFFLINE_COPY = `Promise.all([navigator.serviceWorker.getRegistration(), caches.match('/todos')])
  .then(([worker, copy]) => worker?.active?.state === 'activated' && !!copy)`;

export const shownTodos = (page: Page) => page.evaluate<{ open: string[]; done: string[] }>(SHOWN_TODOS);

export const todoRow = (page: Page, name: string) =>
  page.locator('li.todo[id]', { has: page.getByText(name, { exact: true }) });

export async function addTodo(page: Page, name: string) {
  await page.getByLabel('New item', { exact: true }).fill(name);
  await page.keyboard.press('Enter');
}
