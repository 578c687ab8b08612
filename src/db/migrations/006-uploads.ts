import type { Database } from '../database.js';

export async function createUploads(_db: Database): Promise<void> {}
