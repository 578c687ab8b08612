import type { Database } from '../database.js';

export async function createTodos(_db: Database): Promise<void> {}
