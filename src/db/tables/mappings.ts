export type MappingTables = Record<never, never>;
