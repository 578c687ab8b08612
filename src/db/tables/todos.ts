export type TodoTables = Record<never, never>;
