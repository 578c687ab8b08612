import type { Database } from '../database.js';

export async function createRecords(_db: Database): Promise<void> {}
