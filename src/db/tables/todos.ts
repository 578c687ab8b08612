import type { Generated } from 'kysely';

export interface TodoTables {
  todos: {
    id: Generated<number>;
    user_id: number;
    name: string;
    done: number;
    /** The higher, the nearer the top. No two of a user's items share one. */
    position: number;
  };
  todo_notes: {
    id: Generated<number>;
    todo_id: number;
    text: string;
    created_at: number;
    edited_at: number | null;
  };
  /** When each item last changed, for open pages to catch up by. A row outlives its item, and then tells of that. */
  todo_changes: {
    todo_id: number;
    user_id: number;
    version: number;
  };
}
