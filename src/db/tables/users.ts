import type { Generated } from 'kysely';

/** The person who uses Ringnet before any account exists. The first account takes over this row. */
export const LOCAL_USER_ID = 1;

export interface UserTables {
  users: {
    id: Generated<number>;
    name: string;
  };
}
