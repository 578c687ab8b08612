import fc from 'fast-check';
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

test(
  'search finds notes, and ignores accents and ligatures',
  withTodos(async ({ actions }, server) => {
    const list = await seedTodos(server, ['Œufs d’été', 'Nets', 'Jars']);
    await list.addNote(2, 'Maille de 202 µm, déchirée');
    const found = async (search) => namesIn((await actions.searchItems({ search })).html);
    assert.equal(await found("oeufs d'ETE"), ['Œufs d’été']);
    assert.equal(await found('μm, dechiree'), ['Nets']);
    await actions.editNote({ noteId: 1, text: 'Mended' });
    assert.equal([await found('maille'), await found('ménded')], [[], ['Nets']]);
    await actions.deleteNote({ noteId: 1 });
    assert.equal(await found('mended'), []);
  }),
);

test(
  'a change that started from an older name is refused with the newer one, and a second try replaces it',
  withTodos(async ({ actions }, server) => {
    await seedTodos(server, ['a']);
    await actions.editItem({ itemId: 1, newValue: 'theirs', was: 'a' });
    for (const { status, html } of [
      await actions.editItem({ itemId: 1, newValue: 'mine', was: 'a' }),
      await actions.saveItem({ itemId: 1, title: 'mine', done: false, was: 'a' }),
    ]) {
      assert.is(status, 422);
      assert.match(html, /name="was" value="theirs".*changed elsewhere to “theirs”.*value="mine"/);
    }
    assert.is((await actions.deleteItem({ itemId: 1, was: 'a' })).status, 409);
    await actions.editItem({ itemId: 1, newValue: 'mine', was: 'theirs' });
    assert.equal((await storedTodos(server)).open, ['mine']);
  }),
);

test(
  'any run of moves leaves the order that it describes, also once the positions have no gaps',
  withTodos(async ({ actions }, server) => {
    await seedTodos(server, ['1', '2', '3', '4', '5']);
    await server.db
      .updateTable('todos')
      .set(({ ref }) => ({ position: ref('id') }))
      .execute();
    let order = ['5', '4', '3', '2', '1'];
    const id = fc.integer({ min: 1, max: 5 });
    const moves = fc.sample(fc.tuple(id, fc.constantFrom('above', 'below'), id), { seed: 1, numRuns: 60 });
    for (const [itemId, side, otherId] of moves) {
      await actions.moveItem({ itemId, side, otherId });
      if (itemId !== otherId) {
        order = order.filter((name) => name !== String(itemId));
        order.splice(order.indexOf(String(otherId)) + Number(side === 'below'), 0, String(itemId));
      }
      assert.equal((await storedTodos(server)).open, order);
    }
  }),
);

test(
  'a watch tells of each changed and deleted item, and of a flood by the whole lists',
  withTodos(async ({ actions }, server) => {
    const list = await seedTodos(server, ['a', 'b', 'c']);
    let { version: since } = await list.lists();
    const news = async () => {
      const { swaps, headers } = await actions.watchItems({ since });
      since = Number(new URLSearchParams(headers.get('HQ-HX-Next') ?? '').get('since'));
      return swaps.map(({ id, style }) => `${style} ${id}`);
    };
    assert.equal(await news(), []);
    await list.change(1, { done: true });
    await list.delete(2);
    assert.equal(await news(), ['delete item-1', 'afterbegin done-items', 'delete item-2']);
    assert.equal(await news(), []);
    await seedTodos(server, Array(60).fill('d'));
    assert.equal(await news(), ['outerHTML todo-lists']);
  }),
);

test(
  'an item is under 1,200 bytes',
  withTodos(async ({ actions }) => {
    const { html } = await actions.createNewItem({ name: 'Rinse the 202 µm net & label the jars' });
    assert.ok(html.length > 500 && Buffer.byteLength(html) < 1200, String(html.length));
  }),
);

test.run();
