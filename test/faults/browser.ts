// A browser writes to-dos in two tabs, among failing requests, offline spells, reloads and server kills.
import { createHash } from 'node:crypto';
import { chromium } from 'playwright-core';
import * as assert from 'uvu/assert';
import { openDatabase } from '../../src/db/open.js';
import { chromiumOptions } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { type Fault, startRelay } from '../support/relay.js';
import { scratchFolder } from '../support/scratch.js';
import { spawnServer } from '../support/server-process.js';
import { driverOf, Tab } from '../support/tab.js';
import { HAS_OFFLINE_COPY, IS_SETTLED, SHOWN_TODOS, storedTodos } from '../support/todos.js';

const FAILURE_RATE = 0.3;
const FAULTS: Fault[] = ['refuse', 'gateway', 'lose reply', 'cut reply'];
// Under a page's first stretch, so that a reload shows every item.
const MOST_ITEMS = 12;
const LONGEST_SPELL = 12;
const KEPT = 'Object.keys(localStorage).sort().join()';

/** In the page. Waits between tries are a tenth as long, and each gesture is one call. */
function equipPage() {
  const wait = setTimeout;
  Object.assign(window, {
    setTimeout: (then, ms = 0, ...rest) => wait(then, ms <= 5000 ? ms / 10 : ms, ...rest),
    rowOf: ({ name, done }) =>
      [...document.querySelectorAll(`${done ? '#done-items' : '#todo-list'} .todo[id]:not([hidden])`)].find(
        (row) => row.querySelector('.todo-name').textContent === name,
      ),
    async perform(kind, item, text, living) {
      const row = item && window.rowOf(item);
      if (item && !row) return false;
      const submit = (input) => Object.assign(document.querySelector(input), { value: text }).form.requestSubmit();
      if (kind === 'add') submit('[name=name]');
      if (kind === 'tick') row.querySelector('input').click();
      if (kind === 'rename') {
        row.querySelector('.todo-edit').click();
        submit('[name=newValue]');
      }
      if (kind === 'delete') {
        row.querySelector('.todo-delete').click();
        while (!document.querySelector('dialog [data-hx-accept]')) await new Promise((resume) => wait(resume));
        document.querySelector<HTMLElement>('dialog [data-hx-accept]').click();
        while (window.rowOf(item)) await new Promise((resume) => wait(resume));
      }
      if (kind !== 'raise') return true;
      const rows = [...row.parentElement.querySelectorAll('.todo[id]:not([hidden])')];
      const above = rows[rows.indexOf(row) - 1]?.id;
      // A tab that is behind may still show an item that has been deleted.
      if (!living.includes(above)) return false;
      row.querySelector('.todo-move').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp', bubbles: true }));
      return above;
    },
  });
}

/** `every` says after how many writes, on average, each kind of trouble comes. */
export async function writeInBrowser({ writes, seed, every, spawn = undefined, onProgress = (_: number) => {} }) {
  const data = scratchFolder();
  let server = await spawnServer({ data }, {}, spawn);
  const link = await startRelay(server.url);
  const browser = await chromium.launch(chromiumOptions());
  const tally = { requests: 0, failed: 0, spells: 0, reloads: 0, kills: 0, switches: 0 };
  try {
    const context = await browser.newContext();
    const errors = [];
    context.on('weberror', (failure) => errors.push(failure.error().stack));
    await context.addInitScript(equipPage);
    const tabs: Tab[] = [];
    while (tabs.length < 2) {
      const tab = new Tab(driverOf(await context.newPage()), link.url);
      await tab.visit('/todos');
      await tab.until(HAS_OFFLINE_COPY);
      tabs.push(tab);
    }
    const [chance, luck] = [seeded(seed), seeded(`${seed} link`)];
    link.fault = ({ headers }) => {
      tally.requests++;
      if (luck() >= FAILURE_RATE) return undefined;
      tally.failed++;
      const fault = FAULTS[Math.floor(luck() * FAULTS.length)];
      // Half a page is the browser's own error page, or a page with no script.
      return fault === 'cut reply' && headers.accept?.includes('xhtml') ? 'lose reply' : fault;
    };

    const list = new ExpectedList(chance);
    const isDue = (kind, write) =>
      write % every[kind] === Math.floor(seeded(`${seed} ${kind} ${Math.floor(write / every[kind])}`)() * every[kind]);
    let spellEnds = 0;
    for (let write = 0; write < writes; write++) {
      if (write === spellEnds) link.comeBack();
      if (isDue('spell', write)) {
        link.goDown();
        spellEnds = write + 1 + Math.ceil(chance() * LONGEST_SPELL);
        tally.spells++;
      }
      if (isDue('switch', write)) {
        // Nobody changes tabs faster than their storage is shared.
        await eventually(async () => (await tabs[0].run(KEPT)) === (await tabs[1].run(KEPT)));
        tabs.reverse();
        tally.switches++;
      }
      await list.write(tabs[0], `Jar ${write}`, link.isDown);
      if (isDue('kill', write)) {
        await server.stop();
        server = await spawnServer({ data }, {}, spawn);
        link.target = server.url;
        tally.kills++;
      }
      if (isDue('reload', write)) {
        await tabs[0].visit('/todos');
        tally.reloads++;
      }
      onProgress(write + 1);
    }

    link.comeBack();
    for (const tab of tabs) await tab.until(IS_SETTLED);
    assert.equal(await tabs[0].run('Object.values(localStorage)'), [], 'A write was refused.');
    for (const tab of tabs) await tab.until(SHOWN_TODOS, list.names);
    await server.stop('SIGTERM');
    const db = await openDatabase({ data });
    try {
      assert.equal(await storedTodos({ db }), list.names);
      // A write that was lost or doubled leaves no mark on the list once its item has gone.
      const count = async (table) => (await db.selectFrom(table).selectAll().execute()).length;
      assert.equal([await count('receipts'), await count('todo_changes')], [writes, list.added]);
    } finally {
      await db.destroy();
    }
    assert.equal(errors, []);
    return tally;
  } finally {
    await browser.close();
    link.stop();
    await server.stop();
  }
}

/** Chooses each write, has a tab make it, and knows what must come of them all. */
class ExpectedList {
  added = 0;
  /** Both lists as one, from the top down. */
  #items: { id: number; name: string; done: boolean }[] = [];

  constructor(private readonly chance: () => number) {}

  get names() {
    const names = (done) => this.#items.filter((item) => item.done === done).map(({ name }) => name);
    return { open: names(false), done: names(true) };
  }

  async write(tab: Tab, text: string, isOffline: boolean) {
    const pick = (choices) => choices[Math.floor(this.chance() * choices.length)];
    const crowded = this.#items.length > MOST_ITEMS ? ['delete', 'delete', 'delete'] : ['add', 'add'];
    const [kind, item] = [pick([...crowded, 'tick', 'tick', 'rename', 'raise', 'delete']), pick(this.#items)];
    const perform = (...values) => tab.run(`perform(...${JSON.stringify(values)})`);
    // An item has no controls until the server has made it, and with no link it may not have come yet.
    if (kind !== 'add' && item && !isOffline) await tab.until(`!!rowOf(${JSON.stringify(item)})`);
    const outcome =
      kind !== 'add' &&
      item &&
      (await perform(
        kind,
        item,
        text,
        this.#items.map(({ id }) => `item-${id}`),
      ));
    const others = this.#items.filter((other) => other !== item);
    if (!outcome) {
      await perform('add', null, text);
      this.#items.unshift({ id: ++this.added, name: text, done: false });
    } else if (kind === 'rename') item.name = text;
    else if (kind === 'tick') this.#items = [{ ...item, done: !item.done }, ...others];
    else if (kind === 'delete') this.#items = others;
    else this.#items = others.flatMap((other) => (`item-${other.id}` === outcome ? [item, other] : other));
  }
}

function seeded(seed: string) {
  let count = 0;
  return () => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
}
