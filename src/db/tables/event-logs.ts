import type { Generated } from 'kysely';

export interface EventLogTables {
  /** A ship's log, as it was read. It is kept whole, since its samples may be counted months later. */
  event_logs: {
    id: Generated<number>;
    mission_id: number;
    user_id: number;
    file: string;
    loaded_at: number;
    events: number;
    /** JSON: an `EventLog`. */
    content: string;
  };
}
