import type { Generated } from 'kysely';

export interface RecordTables {
  missions: {
    id: Generated<number>;
    name: string;
  };
}
