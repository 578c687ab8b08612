import { type SelectQueryBuilder, sql, type Updateable } from 'kysely';
import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import type { Schema } from '../db/schema.js';
import { containing } from '../db/text-match.js';
import type { Note, Todo, TodoLists, TodoStretch } from './todo.js';

const STRETCH = 30;

type Row = Omit<Todo, 'done'> & { done: number; position: number };

/** One user's to-dos. */
export class TodoList {
  constructor(
    private readonly db: Database,
    private readonly userId: number,
  ) {}

  async lists(search = ''): Promise<TodoLists> {
    return { open: await this.stretch({ done: false, search }), done: await this.stretch({ done: true, search }) };
  }

  /** An item only ever joins a list at the top, so reading on from `before` neither skips nor repeats one. */
  async stretch({ done, search, before }: { done: boolean; search: string; before?: number }): Promise<TodoStretch> {
    const rows = await this.#rows()
      .where('done', '=', Number(done))
      .where('position', '<', before ?? Number.MAX_SAFE_INTEGER)
      .where(containing(this.db, sql.ref('name'), search))
      .orderBy('position', 'desc')
      .limit(STRETCH + 1)
      .execute();
    const nextBefore = rows.length > STRETCH ? rows[STRETCH - 1]?.position : undefined;
    return { done, search, items: rows.slice(0, STRETCH).map(todoFrom), nextBefore };
  }

  async find(id: number): Promise<Todo> {
    const missing = (): Refusal =>
      new Refusal('That item has been deleted, perhaps in another tab. Reload the page to see your list.', 'missing');
    return todoFrom(await this.#rows().where('id', '=', id).executeTakeFirstOrThrow(missing));
  }

  add(name: string): Promise<Todo> {
    return this.#inTurn(async () => {
      const row = { user_id: this.userId, name, done: 0, position: await this.#top() };
      const { id } = await this.db.insertInto('todos').values(row).returning('id').executeTakeFirstOrThrow();
      return { id, name, done: false, noteCount: 0 };
    });
  }

  change(id: number, changes: Partial<Pick<Todo, 'name' | 'done'>>): Promise<Todo> {
    return this.#inTurn(async () => {
      const before = await this.find(id);
      const after = { ...before, ...changes };
      const row: Updateable<Schema['todos']> = { name: after.name };
      if (after.done !== before.done) Object.assign(row, { done: Number(after.done), position: await this.#top() });
      await this.db.updateTable('todos').set(row).where('id', '=', id).execute();
      return after;
    });
  }

  delete(id: number): Promise<void> {
    return this.#inTurn(async () => {
      await this.find(id);
      await this.db.deleteFrom('todos').where('id', '=', id).execute();
    });
  }

  /** Newest first. */
  notesOn({ id }: Todo): Promise<Note[]> {
    const notes = this.db.selectFrom('todo_notes').select(['text', 'created_at as createdAt']);
    return notes.where('todo_id', '=', id).orderBy('id', 'desc').execute();
  }

  addNote(id: number, text: string): Promise<Todo> {
    return this.#inTurn(async () => {
      const item = await this.find(id);
      await this.db.insertInto('todo_notes').values({ todo_id: id, text, created_at: Date.now() }).execute();
      return { ...item, noteCount: item.noteCount + 1 };
    });
  }

  #rows(): SelectQueryBuilder<Schema, 'todos', Row> {
    const noteCount = sql<number>`(select count(*) from todo_notes where todo_id = todos.id)`.as('noteCount');
    return this.db
      .selectFrom('todos')
      .select(['id', 'name', 'done', 'position', noteCount])
      .where('user_id', '=', this.userId);
  }

  // The clock keeps it above the positions of deleted items too, which an open page may still read on from.
  async #top(): Promise<number> {
    const top = await this.#rows().orderBy('position', 'desc').limit(1).executeTakeFirst();
    return Math.max(Date.now(), (top?.position ?? 0) + 1);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    return this.db.exclusively(`todos of ${this.userId}`, work);
  }
}

const todoFrom = ({ id, name, done, noteCount }: Row): Todo => ({ id, name, done: done === 1, noteCount });
