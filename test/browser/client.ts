// The client's tests that run in both Chromium and Firefox, over a relay that makes the link's faults.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { addAccount, PASSWORD } from '../support/accounts.js';
import { eventually } from '../support/eventually.js';
import { type Fault, startRelay } from '../support/relay.js';
import { withServer } from '../support/server.js';
import { type Driver, Tab } from '../support/tab.js';
import { HAS_OFFLINE_COPY, IS_SETTLED, SHOWN_TODOS, seedTodos, storedTodos } from '../support/todos.js';

const BOX = '[name=name]';
const FOCUSED = '[document.activeElement.value, document.activeElement.selectionStart]';

async function add(tab: Tab, name: string) {
  await tab.focus(BOX);
  await tab.type(`${name}\n`);
}

async function signIn(tab: Tab, name: string) {
  await tab.visit('/sign-in?next=/todos');
  await tab.focus('[name=name]');
  await tab.type(name);
  await tab.focus('[name=password]');
  await tab.type(PASSWORD);
  await tab.leaveBy(() => tab.press('Enter'));
}

/** Holds each write until the result is called. */
function holdWrites(link) {
  let release = () => {};
  const held = new Promise<undefined>((resume) => (release = () => resume(undefined)));
  link.fault = ({ method }) => (method === 'POST' ? held : undefined);
  return release;
}

/** `inProfile` lends a way to open tabs that share their storage. */
export function testTheClient(inProfile: (body: (newDriver: () => Promise<Driver>) => Promise<void>) => Promise<void>) {
  const scenario = (name, body) =>
    test(
      name,
      withServer((server) =>
        inProfile(async (newDriver) => {
          const link = await startRelay(server.url);
          const tabs = new Set<Tab>();
          const open = async (path = '/todos') => {
            const tab = new Tab(await newDriver(), link.url);
            tabs.add(tab);
            await tab.visit(path);
            return tab;
          };
          const close = async (tab: Tab) => {
            tabs.delete(tab);
            const error = await tab.run('sessionStorage.error ?? null').finally(() => tab.close());
            assert.is(error, null);
          };
          const ends = async (tab: Tab, open, done = []) => {
            await tab.until(IS_SETTLED);
            await tab.until(SHOWN_TODOS, { open, done });
            assert.equal(await storedTodos(server), { open, done });
          };
          try {
            await body({ server, link, open, close, ends });
          } finally {
            link.stop();
            for (const tab of tabs) await close(tab);
          }
        }),
      ),
    );

  scenario('with no link, writes show at once, outlive a reload and a closed tab, and go in order', async (given) => {
    const { server, link, open, close, ends } = given;
    await seedTodos(server, ['a', 'b', 'c']);
    const tab = await open();
    await tab.until(HAS_OFFLINE_COPY);
    link.goDown();
    await add(tab, 'd');
    await tab.activate('#item-1 input');
    await tab.activate('#item-2 .todo-edit');
    await tab.type('B\n');
    await tab.activate('#item-3 .todo-delete');
    await tab.activate('dialog [data-hx-accept]');
    await tab.until(SHOWN_TODOS, { open: ['d', 'B'], done: ['a'] });
    await tab.shows('.hx-outbox', 'Waiting to be sent: 4');

    await tab.visit('/todos');
    await add(tab, 'e');
    await tab.until(SHOWN_TODOS, { open: ['e', 'd', 'B'], done: ['a'] });
    await tab.until(`document.querySelectorAll('.todo[data-waiting]:not([hidden])').length`, 4);
    const next = await open();
    await close(tab);
    assert.equal(await storedTodos(server), { open: ['c', 'b', 'a'], done: [] });
    link.comeBack();
    await ends(next, ['e', 'd', 'B'], ['a']);
  });

  scenario('two tabs send each write once, whatever becomes of the replies', async ({ link, open, ends }) => {
    const [one, other] = [await open(), await open()];
    const faults: Fault[][] = [['lose reply', 'portal'], ['cut reply', 'gateway'], ['refuse']];
    const left = new Map();
    link.fault = ({ headers: { 'idempotency-key': key } }) => {
      if (key && !left.has(key)) left.set(key, faults.shift());
      return left.get(key)?.shift();
    };
    await add(one, 'a');
    await add(one, 'b');
    await other.shows('.todo', 'b');
    await add(other, 'c');
    for (const tab of [one, other]) await ends(tab, ['c', 'b', 'a']);
    assert.equal([...left.values()], [[], [], []]);
  });

  scenario('a discarded write is taken back, and never sent', async ({ server, link, open, ends }) => {
    await seedTodos(server, ['a']);
    const tab = await open();
    link.goDown();
    await tab.activate('#item-1 input');
    await add(tab, 'b');
    await tab.activate('.hx-outbox summary');
    await tab.activate('.hx-outbox button', 'Discard');
    await tab.until(SHOWN_TODOS, { open: ['b', 'a'], done: [] });
    link.comeBack();
    await ends(tab, ['b', 'a']);
  });

  scenario('changes made elsewhere arrive, also those made while the link was down', async (given) => {
    const { server, link, open, ends } = given;
    const list = await seedTodos(server, ['a', 'b']);
    const tab = await open();
    await list.add('c');
    await ends(tab, ['c', 'b', 'a']);
    link.goDown();
    await list.delete(2);
    await list.change(1, { done: true });
    link.comeBack();
    await ends(tab, ['c'], ['a']);
  });

  scenario('the second to rename an item is shown the first name, and keeps their own', async (given) => {
    const { server, open, ends } = given;
    const list = await seedTodos(server, ['a']);
    const tab = await open();
    await tab.activate('#item-1 .todo-edit');
    await tab.type('mine');
    await tab.press('ArrowLeft');
    await list.change(1, { name: 'theirs' });
    await tab.until(`document.querySelector('#item-1').textContent.includes('theirs')`);
    assert.equal(await tab.run(FOCUSED), ['mine', 3]);
    await tab.press('Enter');
    await tab.shows('.hx-outbox q', 'mine');
    await tab.shows('.hx-outbox p', 'changed elsewhere to “theirs”');
    await ends(tab, ['theirs']);
    await tab.activate('.hx-outbox button', 'Edit');
    await tab.until('document.activeElement.value', 'mine');
    await tab.press('Enter');
    await ends(tab, ['mine']);
    await tab.shows('.hx-outbox, .todo-rename', '', false);
  });

  scenario('a slow reply leaves newer typing, the focus and the caret alone', async ({ link, open, ends }) => {
    const tab = await open();
    let release = holdWrites(link);
    await add(tab, 'a');
    await tab.type('next');
    await tab.press('ArrowLeft');
    release();
    await ends(tab, ['a']);
    assert.equal(await tab.run(FOCUSED), ['next', 3]);

    await tab.activate('#item-1 .todo-notes');
    await tab.focus('dialog textarea');
    await tab.type('one');
    release = holdWrites(link);
    await tab.activate('dialog button', 'Add note');
    await tab.focus('dialog textarea');
    await tab.type('two');
    await tab.press('ArrowLeft');
    release();
    await tab.shows('.note', 'one');
    await tab.until(FOCUSED, ['two', 2]);
  });

  scenario('a dialog with typing asks before it closes, and its draft outlives a reload', async ({ server, open }) => {
    await seedTodos(server, ['a']);
    const tab = await open();
    const openNotes = async () => {
      await tab.activate('#item-1 .todo-notes');
      await tab.focus('dialog textarea');
    };
    await openNotes();
    await tab.type('half');
    await tab.press('Escape');
    await tab.activate('dialog button', 'Keep editing');
    await tab.until(FOCUSED, ['half', 4]);
    await tab.visit('/todos');
    await openNotes();
    await tab.until('document.activeElement.value', 'half');
    await tab.press('Escape');
    await tab.activate('dialog [data-hx-accept]', 'Discard');
    await tab.until(`document.querySelectorAll('dialog').length`, 0);
    await openNotes();
    assert.is(await tab.run('document.activeElement.value'), '');
  });

  scenario('items are reordered by keyboard and by dragging', async ({ server, open, ends }) => {
    await seedTodos(server, ['a', 'b', 'c']);
    const tab = await open();
    await tab.focus('#item-1 .todo-move');
    await tab.press('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown');
    await ends(tab, ['c', 'a', 'b']);
    assert.ok(await tab.run(`document.activeElement.matches('#item-1 .todo-move')`));
    await tab.drag('#item-3 .todo-move', '#item-2');
    await tab.until(SHOWN_TODOS, { open: ['a', 'b', 'c'], done: [] });
    await ends(tab, ['a', 'b', 'c']);
  });

  scenario('a write waits for its own user to sign in again, and signing out clears what was kept', async (given) => {
    const { server, link, open, ends } = given;
    const { db } = server;
    const ada = await addAccount(db, 'Ada');
    await addAccount(db, 'Bo');
    const tab = await open('/sign-in');
    const endSignIn = () => db.deleteFrom('sign_ins').execute();
    await signIn(tab, 'Ada');
    await endSignIn();
    await add(tab, 'hers');
    await tab.shows('.hx-outbox a', 'Sign in');

    const asked = [];
    link.fault = ({ url, headers }) => void (url.includes('createNewItem') && asked.push(headers.cookie ?? ''));
    const other = await open('/sign-in');
    await signIn(other, 'Bo');
    const before = asked.length;
    await tab.run(`dispatchEvent(new Event('online'))`);
    await eventually(() => asked.length > before + 1);
    await ends(other, []);

    await endSignIn();
    await signIn(other, 'Ada');
    await ends(other, ['hers']);
    assert.equal(await db.selectFrom('todos').select('user_id').execute(), [{ user_id: ada.id }]);

    await other.until(HAS_OFFLINE_COPY);
    link.fault = ({ url }) => (url.includes('createNewItem') ? 'gateway' : undefined);
    await add(other, 'unsent');
    assert.not.match(await other.run('JSON.stringify({ ...localStorage })'), /calanus/);
    await other.activate('.current-user button');
    await other.focus('dialog [data-hx-accept]');
    await other.leaveBy(() => other.press('Enter'));
    await other.until('localStorage.length', 0);
    await other.until(`caches.match('/todos').then(Boolean)`, false);
  });
}
