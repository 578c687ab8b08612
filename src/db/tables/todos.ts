import type { Generated } from 'kysely';

export interface TodoTables {
  todos: {
    id: Generated<number>;
    user_id: number;
    name: string;
    done: number;
    /** Rises each time one of the user's items joins a list. */
    position: number;
  };
  todo_notes: {
    id: Generated<number>;
    todo_id: number;
    text: string;
    created_at: number;
  };
}
