import { setImmediate as nextTurn } from 'node:timers/promises';

/** A `Date` is a calendar day, at midnight UTC. */
export type Cell = string | number | Date | null;

export interface Table {
  readonly header: readonly string[];
  readonly rowCount: number;
  readonly rows: AsyncIterable<Cell[]> | Iterable<Cell[]>;
}

export const dayCell = (date: string | null): Date | null => (date === null ? null : new Date(`${date}T00:00:00Z`));

export const isoDay = (day: Date): string => day.toISOString().slice(0, 10);

const CELLS_A_TURN = 1500;

/** Groups rows into a millisecond or two of work, and lets other requests run between the groups. */
export async function* inTurns<Row extends Cell[]>(rows: AsyncIterable<Row> | Iterable<Row>): AsyncGenerator<Row[]> {
  let turn: Row[] = [];
  for await (const row of rows) {
    turn.push(row);
    if (turn.length * row.length < CELLS_A_TURN) continue;
    yield turn;
    turn = [];
    await nextTurn();
  }
  if (turn.length > 0) yield turn;
}
