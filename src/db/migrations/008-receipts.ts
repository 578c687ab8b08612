import type { Database } from '../database.js';

export async function createReceipts(_db: Database): Promise<void> {}
