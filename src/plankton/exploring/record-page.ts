import type { SourcedRecord } from './columns.js';

export interface ListedRecord extends SourcedRecord {
  id: number;
}

export interface RecordPage {
  records: ListedRecord[];
  /** The cursor of the page after this one, or null on the last. */
  next: string | null;
}

export interface FirstPage extends RecordPage {
  /** Of all the pages together. */
  count: number;
}
