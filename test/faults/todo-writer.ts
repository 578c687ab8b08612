import * as assert from 'uvu/assert';
import { TodoView } from '../../src/views/todo-view.js';

/** Writes to-dos one after another, and knows what must be stored. */
export class TodoWriter {
  done = 0;
  #items = [];

  constructor(
    readonly user,
    private readonly prefix: string,
  ) {}

  async step() {
    const { action, values, after } = this.#nextWrite();
    const { html } = await this.user.act(TodoView, action, values);
    this.#items = after.map((item) => ({ id: Number(/id="item-(\d+)"/.exec(html)?.[1]), ...item }));
  }

  /** Every acknowledged write is there, once. */
  async check() {
    const [rows, notes] = await this.user.look(async (db) => [
      await db.selectFrom('todos').selectAll().where('name', 'like', `${this.prefix}%`).orderBy('id').execute(),
      await db.selectFrom('todo_notes').selectAll().orderBy('id').execute(),
    ]);
    const stored = rows.map(({ id, name, done }) => ({
      id,
      name,
      done: done === 1,
      notes: notes.filter(({ todo_id }) => todo_id === id).map(({ text }) => text),
    }));
    assert.equal(stored, this.#items);
  }

  #nextWrite() {
    const [items, text] = [this.#items, `${this.prefix}${this.done}`];
    const item = items[this.user.below(items.length + 2)];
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
    ][this.user.below(4)];
  }
}
