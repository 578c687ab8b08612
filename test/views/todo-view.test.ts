import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { TodoView } from '../../src/views/todo-view.js';
import { withServer } from '../support/server.js';
import { seedTodos, storedTodos } from '../support/todos.js';

const withTodos = (body) => withServer((server) => body(testClient(TodoView, server.url), server));
const namesIn = (html) => [...html.matchAll(/class="todo-name".*?>(.*?)</g)].map(([, name]) => name);

test(
  'new items go on top, as "New Item" when no name is given',
  withTodos(async ({ actions }, server) => {
    await actions.createNewItem({ name: ' Rinse nets ' });
    assert.match((await actions.createNewItem()).html, /^<li id="item-2"/);
    assert.equal((await storedTodos(server)).open, ['New Item', 'Rinse nets']);
  }),
);

test(
  'marking an item done moves it out of band, and marking it again changes nothing',
  withTodos(async ({ actions }, server) => {
    await seedTodos(server, ['a', 'b']);
    const { swaps } = await actions.markItemDone({ itemId: 1 });
    assert.equal(
      swaps.map(({ id, style }) => `${style} ${id}`),
      ['delete item-1', 'afterbegin done-items'],
    );
    await actions.markItemDone({ itemId: 2 });
    await actions.markItemDone({ itemId: 1 });
    assert.equal(await storedTodos(server), { open: [], done: ['b', 'a'] });
  }),
);

test(
  'a name that is too long comes back in its form',
  withTodos(async ({ actions }, server) => {
    await seedTodos(server, ['a']);
    const { status, html } = await actions.editItem({ itemId: 1, newValue: 'x'.repeat(501) });
    assert.is(status, 422);
    assert.match(html, /value="x{501}".*Keep it to 500 characters/);
    assert.equal((await storedTodos(server)).open, ['a']);
  }),
);

test(
  'search ignores case, accented letters included, and takes % and _ as they are',
  withTodos(async ({ actions }, server) => {
    await seedTodos(server, ['ÉTÉ', '4% formalin', 'HL_02', 'HL-02!']);
    const found = async (search) => namesIn((await actions.searchItems({ search })).html);
    assert.equal(await found('été'), ['ÉTÉ']);
    assert.equal(await found('%'), ['4% formalin']);
    assert.equal(await found('l_'), ['HL_02']);
    assert.equal(await found('!'), ['HL-02!']);
  }),
);

test(
  'every action on a deleted item says so',
  withTodos(async ({ actions }, server) => {
    const list = await seedTodos(server, ['a']);
    await list.addNote(1, 'goes too');
    await actions.deleteItem({ itemId: 1 });
    const values = { itemId: 1, newValue: 'b', title: 'b', text: 'b' };
    for (const name of ['editItem', 'markItemDone', 'deleteItem', 'saveItem', 'showNotes', 'addNote']) {
      const { status, html } = await actions[name](values);
      assert.equal([status, html.split(',')[0]], [404, 'That item has been deleted']);
    }
    assert.equal(await server.db.selectFrom('todo_notes').selectAll().execute(), []);
  }),
);

test(
  'items added at the same moment each get a place of their own',
  withTodos(async ({ actions }, server) => {
    await Promise.all(Array.from({ length: 20 }, (_, index) => actions.createNewItem({ name: `Jar ${index}` })));
    assert.is(new Set((await storedTodos(server)).open).size, 20);
  }),
);

test.run();
