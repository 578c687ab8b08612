import type { Migration } from 'kysely';
import type { Database } from '../database.js';
import { createUsers } from './001-users.js';
import { createRecords } from './002-records.js';
import { createMappings } from './003-mappings.js';
import { createSavedFilters } from './004-saved-filters.js';
import { createJobs } from './005-jobs.js';
import { createUploads } from './006-uploads.js';
import { createTodos } from './007-todos.js';
import { createReceipts } from './008-receipts.js';
import { createSamplesAndTaxa } from './009-samples-and-taxa.js';
import { createTodoChanges } from './011-todo-changes.js';
import { addTranslationsAndReaders } from './013-translations-and-readers.js';
import { createWorms } from './014-worms.js';
import { createEventLogs } from './015-event-logs.js';

/** A released migration is never edited: a change to the schema is a new one at the end. */
export function migrations(db: Database): Record<string, Migration> {
  return {
    '001-users': { up: () => createUsers(db) },
    '002-records': { up: () => createRecords(db) },
    '003-mappings': { up: () => createMappings(db) },
    '004-saved-filters': { up: () => createSavedFilters(db) },
    '005-jobs': { up: () => createJobs(db) },
    '006-uploads': { up: () => createUploads(db) },
    '007-todos': { up: () => createTodos(db) },
    '008-receipts': { up: () => createReceipts(db) },
    '009-samples-and-taxa': { up: () => createSamplesAndTaxa(db) },
    '011-todo-changes': { up: () => createTodoChanges(db) },
    '013-translations-and-readers': { up: () => addTranslationsAndReaders(db) },
    '014-worms': { up: () => createWorms(db) },
    '015-event-logs': { up: () => createEventLogs(db) },
  };
}
