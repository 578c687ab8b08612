import type { Generated } from 'kysely';

/** The person who uses Ringnet before any account exists. The first account takes over this row. */
export const LOCAL_USER_ID = 1;

export interface UserTables {
  users: {
    id: Generated<number>;
    name: string;
    /** The name without its case, since the two databases fold case differently. Null for the local user. */
    name_key: string | null;
    /** Null for the local user. */
    password_hash: string | null;
    is_admin: Generated<number>;
    is_reader: Generated<number>;
    is_disabled: Generated<number>;
  };
  sign_ins: {
    token_hash: string;
    user_id: number;
    expires_at: number;
  };
  rate_limits: {
    key: string;
    used: number;
    resets_at: number;
  };
}
