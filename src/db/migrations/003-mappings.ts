import type { Database } from '../database.js';

export async function createMappings(_db: Database): Promise<void> {}
