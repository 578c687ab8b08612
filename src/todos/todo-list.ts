import { type SelectQueryBuilder, sql } from 'kysely';
import { Refusal } from '../base/refusal.js';
import type { Database } from '../db/database.js';
import type { Schema } from '../db/schema.js';
import { idsMatching } from './search.js';
import type { Note, Todo, TodoChanges, TodoLists, TodoStretch } from './todo.js';
import { words } from './words.js';

const STRETCH = 30;
const ROOM = 1024;

type Row = Omit<Todo, 'done'> & { done: number };

/** One user's to-dos. */
export class TodoList {
  constructor(
    private readonly db: Database,
    private readonly userId: number,
  ) {}

  async lists(search = ''): Promise<TodoLists> {
    const version = await this.#version();
    const [open, done] = [await this.stretch({ done: false, search }), await this.stretch({ done: true, search })];
    return { open, done, version };
  }

  async stretch({ done, search, before }: { done: boolean; search: string; before?: number }): Promise<TodoStretch> {
    const list = this.#rows()
      .where('done', '=', Number(done))
      .where('position', '<', before ?? Number.MAX_SAFE_INTEGER)
      .orderBy('position', 'desc');
    const found = search ? await idsMatching(this.db, this.userId, search) : undefined;
    const rows = found
      ? (await list.execute()).filter(({ id }) => found.has(id))
      : await list.limit(STRETCH + 1).execute();
    const nextBefore = rows.length > STRETCH ? rows[STRETCH - 1]?.position : undefined;
    return { done, search, items: rows.slice(0, STRETCH).map(todoFrom), nextBefore };
  }

  /** Nothing, if so much has changed that the lists are better read anew. */
  async changesSince(since: number): Promise<TodoChanges | undefined> {
    const changes = await this.#changes()
      .selectAll()
      .where('version', '>', since)
      .limit(2 * STRETCH)
      .execute();
    if (changes.length === 2 * STRETCH) return undefined;
    const ids = changes.map(({ todo_id }) => todo_id);
    const changed = ids.length > 0 ? (await this.#rows().where('id', 'in', ids).execute()).map(todoFrom) : [];
    const deletedIds = ids.filter((id) => !changed.some((item) => item.id === id));
    return { changed, deletedIds, version: Math.max(since, ...changes.map(({ version }) => version)) };
  }

  async find(id: number): Promise<Todo> {
    const missing = (): Refusal => new Refusal(words.itemGone(), 'missing');
    return todoFrom(await this.#rows().where('id', '=', id).executeTakeFirstOrThrow(missing));
  }

  add(name: string): Promise<Todo> {
    return this.#inTurn(async () => {
      const row = { user_id: this.userId, name, done: 0, position: await this.#top() };
      const { id } = await this.db.insertInto('todos').values(row).returning('id').executeTakeFirstOrThrow();
      return { id, name, done: false, noteCount: 0, position: row.position, version: await this.#noteChange(id) };
    });
  }

  /** `was` is the name that the change started from. If it has had another since, the change is refused. */
  change(id: number, changes: Partial<Pick<Todo, 'name' | 'done'>>, was?: string): Promise<Todo> {
    return this.#inTurn(async () => {
      const before = await this.find(id);
      const { name, done } = { ...before, ...changes };
      if (isRenamed(before, was) && name !== before.name) {
        throw new Refusal(words.changedMeanwhile({ text: before.name }));
      }
      const position = done === before.done ? before.position : await this.#top();
      await this.db
        .updateTable('todos')
        .set({ name, done: Number(done), position })
        .where('id', '=', id)
        .execute();
      return { ...before, name, done, position, version: await this.#noteChange(id) };
    });
  }

  /** Puts an item right beside another. Gives it, and any that had to make room. */
  move(id: number, side: 'above' | 'below', otherId: number): Promise<Todo[]> {
    return this.#inTurn(async () => {
      const [item, other] = [await this.find(id), await this.find(otherId)];
      if (id === otherId) return [item];
      const all = this.db.selectFrom('todos').select(['id', 'position']).where('user_id', '=', this.userId);
      const rising = await all.where('id', '!=', id).orderBy('position').execute();
      const place = rising.findIndex((row) => row.id === otherId) + Number(side === 'above');
      const low = rising[place - 1]?.position ?? other.position - ROOM;
      const high = rising[place]?.position ?? low + ROOM;
      const position = Math.ceil((low + high) / 2);
      const inTheWay = rising.slice(place).filter((row, index) => row.position === position + index);
      // No two items may share a position, even for a moment.
      await this.#place(id, -id);
      for (const row of inTheWay.reverse()) await this.#place(row.id, row.position + 1);
      await this.#place(id, position);
      return Promise.all([item, ...inTheWay].map((row) => this.find(row.id)));
    });
  }

  delete(id: number, was?: string): Promise<void> {
    return this.#inTurn(async () => {
      const item = await this.find(id);
      if (isRenamed(item, was)) throw new Refusal(words.renamedBeforeDeletion(item), 'conflict');
      await this.db.deleteFrom('todos').where('id', '=', id).execute();
      await this.#noteChange(id);
    });
  }

  /** Newest first. */
  notesOn({ id }: Todo): Promise<Note[]> {
    return this.#notes().where('todo_id', '=', id).orderBy('todo_notes.id', 'desc').execute();
  }

  findNote(id: number): Promise<Note> {
    const missing = (): Refusal => new Refusal(words.noteGone(), 'missing');
    return this.#notes().where('todo_notes.id', '=', id).executeTakeFirstOrThrow(missing);
  }

  addNote(id: number, text: string): Promise<Todo> {
    return this.#inTurn(async () => {
      await this.find(id);
      await this.db.insertInto('todo_notes').values({ todo_id: id, text, created_at: Date.now() }).execute();
      await this.#noteChange(id);
      return this.find(id);
    });
  }

  editNote(id: number, text: string, seen?: number): Promise<Note> {
    return this.#inTurn(async () => {
      const note = await this.findNote(id);
      if (text === note.text) return note;
      const last = note.editedAt ?? 0;
      if ((seen ?? last) !== last) throw new Refusal(words.changedMeanwhile(note));
      const editedAt = Math.max(Date.now(), last + 1);
      await this.db.updateTable('todo_notes').set({ text, edited_at: editedAt }).where('id', '=', id).execute();
      return { ...note, text, editedAt };
    });
  }

  /** Gives the item that it was on. */
  deleteNote(id: number): Promise<Todo> {
    return this.#inTurn(async () => {
      const { itemId } = await this.findNote(id);
      await this.db.deleteFrom('todo_notes').where('id', '=', id).execute();
      await this.#noteChange(itemId);
      return this.find(itemId);
    });
  }

  #rows(): SelectQueryBuilder<Schema, 'todos', Row> {
    const noteCount = sql<number>`(select count(*) from todo_notes where todo_id = todos.id)`.as('noteCount');
    const version = sql<number>`coalesce((select version from todo_changes where todo_id = todos.id), 0)`.as('version');
    return this.db
      .selectFrom('todos')
      .select(['id', 'name', 'done', 'position', noteCount, version])
      .where('user_id', '=', this.userId);
  }

  #notes(): SelectQueryBuilder<Schema, 'todo_notes' | 'todos', Note> {
    return this.db
      .selectFrom('todo_notes')
      .innerJoin('todos', 'todos.id', 'todo_id')
      .select(['todo_notes.id', 'todo_id as itemId', 'text', 'created_at as createdAt', 'edited_at as editedAt'])
      .where('user_id', '=', this.userId);
  }

  #changes(): SelectQueryBuilder<Schema, 'todo_changes', object> {
    return this.db.selectFrom('todo_changes').where('user_id', '=', this.userId);
  }

  async #version(): Promise<number> {
    const last = await this.#changes().select('version').orderBy('version', 'desc').limit(1).executeTakeFirst();
    return last?.version ?? 0;
  }

  // The clock keeps it above the versions that an open page has from before a backup was restored.
  async #noteChange(id: number): Promise<number> {
    const version = Math.max(Date.now(), (await this.#version()) + 1);
    await this.db
      .insertInto('todo_changes')
      .values({ todo_id: id, user_id: this.userId, version })
      .onConflict((conflict) => conflict.column('todo_id').doUpdateSet({ version }))
      .execute();
    return version;
  }

  async #place(id: number, position: number): Promise<void> {
    await this.db.updateTable('todos').set({ position }).where('id', '=', id).execute();
    await this.#noteChange(id);
  }

  // The clock keeps it above the positions of deleted items too, which an open page may still read on from.
  async #top(): Promise<number> {
    const top = await this.#rows().orderBy('position', 'desc').limit(1).executeTakeFirst();
    return Math.max(Date.now(), (top?.position ?? 0) + 1);
  }

  // Taking turns also makes versions commit in order, so that a watch skips none.
  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    return this.db.exclusively(`todos of ${this.userId}`, work);
  }
}

const todoFrom = (row: Row): Todo => ({ ...row, done: row.done === 1 });

// A name loses its line breaks on its way through a form.
const isRenamed = ({ name }: Todo, was = name): boolean => name.replace(/\s/g, '') !== was.replace(/\s/g, '');
