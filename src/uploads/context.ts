import type { Database } from '../db/database.js';
import type { Backlog } from '../jobs/backlog.js';
import type { Settings } from '../settings.js';
import type { Files } from './store/files.js';
import type { Task } from './task.js';

/** What uploads work with, in a request and in a job's thread alike. */
export interface UploadContext {
  readonly db: Database;
  readonly files: Files;
  readonly backlog: Backlog<Task>;
  readonly settings: Pick<Settings, 'data' | 'limits' | 'attachmentBytes'>;
}
