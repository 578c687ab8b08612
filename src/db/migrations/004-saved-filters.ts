import type { Database } from '../database.js';

export async function createSavedFilters(_db: Database): Promise<void> {}
