export interface MappingTables {
  mappings: {
    /** A hash of the sheet's headers. */
    signature: string;
    /** JSON */
    mapping: string;
    confirmed_at: number;
  };
}
