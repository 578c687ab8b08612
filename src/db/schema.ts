import type { EventLogTables } from './tables/event-logs.js';
import type { JobTables } from './tables/jobs.js';
import type { MappingTables } from './tables/mappings.js';
import type { ReceiptTables } from './tables/receipts.js';
import type { RecordTables } from './tables/records.js';
import type { SavedFilterTables } from './tables/saved-filters.js';
import type { TodoTables } from './tables/todos.js';
import type { UploadTables } from './tables/uploads.js';
import type { UserTables } from './tables/users.js';
import type { WormsTables } from './tables/worms.js';

/**
 * Every table, in types that SQLite and PostgreSQL read back alike: `integer` (0 or 1 for a flag),
 * `bigint` (times, as milliseconds since 1970), `double precision`, `text` and bytes.
 */
export interface Schema
  extends RecordTables,
    EventLogTables,
    UserTables,
    MappingTables,
    SavedFilterTables,
    JobTables,
    UploadTables,
    TodoTables,
    WormsTables,
    ReceiptTables {}
