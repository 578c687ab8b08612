import type { Database } from '../database.js';

export async function createJobs(_db: Database): Promise<void> {}
