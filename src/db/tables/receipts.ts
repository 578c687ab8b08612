export type ReceiptTables = Record<never, never>;
