import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import * as assert from 'uvu/assert';
import { testClient } from '../../src/hx/testing.js';
import { TodoView } from '../../src/views/todo-view.js';

const contentOf = (items) => items.map(({ name, done, notes }) => ({ name, done, notes }));

/** Writes to-dos one after another, as a browser would, and knows what must be stored. */
export class TodoWriter {
  acknowledged = 0;
  /** Writes that were stored although their reply never came. */
  storedUnanswered = 0;
  #items = [];
  #unanswered;

  constructor(
    private readonly prefix: string,
    private readonly below: (limit: number) => number,
  ) {}

  /** Starts with the write that the last server left unanswered, under the same key. */
  async writeUntilCutOff(url) {
    for (;;) {
      this.#unanswered ??= { ...this.#nextWrite(), key: randomUUID() };
      const { action, values, after, key } = this.#unanswered;
      const { actions } = testClient(TodoView, url, { headers: { 'Idempotency-Key': key } });
      const reply = await actions[action](values).catch(() => undefined);
      if (!reply) return;
      assert.is(reply.status, 200, `${action} failed: ${reply.html}`);
      this.#items = after.map((item) => ({ id: Number(/id="item-(\d+)"/.exec(reply.html)?.[1]), ...item }));
      this.#unanswered = undefined;
      this.acknowledged++;
    }
  }

  /** Every acknowledged write is there once, and the unanswered one at most once. */
  async check(db) {
    const rows = await db
      .selectFrom('todos')
      .selectAll()
      .where('name', 'like', `${this.prefix}%`)
      .orderBy('id')
      .execute();
    const notes = await db.selectFrom('todo_notes').selectAll().orderBy('id').execute();
    const stored = rows.map(({ id, name, done }) => ({
      name,
      done: done === 1,
      notes: notes.filter(({ todo_id }) => todo_id === id).map(({ text }) => text),
    }));
    if (isDeepStrictEqual(stored, contentOf(this.#unanswered.after))) this.storedUnanswered++;
    else assert.equal(stored, contentOf(this.#items));
  }

  #nextWrite() {
    const [items, text] = [this.#items, `${this.prefix}${this.acknowledged}`];
    const item = items[this.below(items.length + 2)];
    if (!item) {
      return {
        action: 'createNewItem',
        values: { name: text },
        after: [...items, { name: text, done: false, notes: [] }],
      };
    }
    const write = (action, values, change) => ({
      action,
      values: { itemId: item.id, ...values },
      after: items.flatMap((other) => (other !== item ? other : change ? { ...item, ...change } : [])),
    });
    return [
      write('editItem', { newValue: text }, { name: text }),
      write(item.done ? 'markItemNotDone' : 'markItemDone', {}, { done: !item.done }),
      write('addNote', { text }, { notes: [...item.notes, text] }),
      write('deleteItem', {}, undefined),
    ][this.below(4)];
  }
}
