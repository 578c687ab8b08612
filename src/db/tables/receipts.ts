export interface ReceiptTables {
  /** The reply to each write, under a hash of its user and `Idempotency-Key`. */
  receipts: {
    key: string;
    receipt: string;
    expires_at: number;
  };
}
