import { columnNames } from '../exploring/columns.js';
import type { Snapshot } from './snapshot.js';
import { type Cell, dayCell, type Table } from './table.js';

/** A row for each record, exactly as stored, so that it imports again. */
export function longTable(snapshot: Snapshot): Table {
  return { header: columnNames, rowCount: snapshot.count, rows: rows(snapshot) };
}

async function* rows(snapshot: Snapshot): AsyncGenerator<Cell[]> {
  for await (const record of snapshot.records()) {
    yield columnNames.map((column) => (column === 'date' ? dayCell(record.date) : record[column]));
  }
}
