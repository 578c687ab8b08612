export type SavedFilterTables = Record<never, never>;
