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

export async function shownTodos(page: Page) {
  const names = (list) => page.locator(`#${list} .todo-name`).allTextContents();
  return { open: await names('todo-list'), done: await names('done-items') };
}

export const todoRow = (page: Page, name: string) =>
  page.locator('li.todo', { has: page.getByText(name, { exact: true }) });

export async function addTodo(page: Page, name: string) {
  await page.getByLabel('New item', { exact: true }).fill(name);
  await page.keyboard.press('Enter');
}
