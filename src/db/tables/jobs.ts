import type { Generated } from 'kysely';

/** Quick jobs have a lane of their own, so that they never wait behind long ones. */
export type Lane = 'quick' | 'long';

export interface JobTables {
  /** Only unfinished jobs. */
  jobs: {
    id: Generated<number>;
    lane: Lane;
    /** JSON that says what to do. */
    task: string;
    /** How often it has been started. */
    attempts: Generated<number>;
    /** Nobody takes it up before this time. */
    due_at: Generated<number>;
  };
}
