import type { Generated } from 'kysely';

export interface SavedFilterTables {
  saved_filters: {
    id: Generated<number>;
    user_id: number;
    name: string;
    /** The filters and sort, as the records page's URL spells them. */
    query: string;
  };
}
