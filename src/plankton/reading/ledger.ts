import { z } from 'zod';
import { asMessage, english, type Wording } from '../../base/message.js';
import type { Cell, Row } from '../../sheets/workbook.js';
import { reasonOf } from '../model/mapping.js';
import { MessageFields } from '../model/record.js';
import type { Plan } from './table/plan.js';
import { columnName, type Table } from './table/table.js';
import { words } from './words.js';

const LINES = 40;
const COLUMNS_NAMED = 10;
const NUMBER = /^[-+−]?(?:\d[\d\s'’]*(?:[.,]\d{3})*(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?\s?%?$/i;

/** What became of every cell of a sheet that holds a number. The three parts add up to `total`. */
export const Numbers = z.object({
  total: z.number(),
  /** Read as amounts of plankton. */
  values: z.number(),
  /** Read as a sample's or a taxon's particulars, such as a depth or a code. */
  describing: z.number(),
  /** Each with its reason, and the first few columns that it holds for. Rows have no columns. */
  leftOut: z.array(MessageFields.extend({ count: z.number(), columns: z.array(z.string()) })),
});

export type Numbers = z.infer<typeof Numbers>;

const isNumber = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' || (typeof cell === 'string' && NUMBER.test(cell));

export class Ledger {
  readonly #byColumn: number[] = [];
  readonly #leftOut = new Map<string, Numbers['leftOut'][number]>();
  #describing = 0;
  #unread = 0;

  /** `unread` of the row's values gave no record. */
  read({ cells }: Row, unread: number): void {
    const byColumn = this.#byColumn;
    while (byColumn.length < cells.length) byColumn.push(0);
    for (let index = 0; index < cells.length; index++)
      if (isNumber(cells[index])) byColumn[index] = (byColumn[index] ?? 0) + 1;
    this.#unread += unread;
  }

  describe({ cells }: Row): void {
    this.#describing += cells.filter(isNumber).length;
  }

  passOver({ cells }: Row, why: Wording): void {
    const isNew = !this.#leftOut.has(english(why));
    this.#leaveOut(cells.filter(isNumber).length, isNew && this.#leftOut.size >= LINES ? words.onOtherRow() : why);
  }

  close({ columns }: Table, { uses }: Plan): Numbers {
    let [values, describing] = [0 - this.#unread, this.#describing];
    this.#leaveOut(this.#unread, words.notValues());
    const headers = new Map(columns.map(({ index, header }) => [index, header]));
    for (const [index, count] of this.#byColumn.entries()) {
      const use = uses.get(index);
      const name = columnName({ index, header: headers.get(index) ?? '' });
      if (!use) this.#leaveOut(count, words.notListed(), name);
      else if (use.role === 'left_out')
        this.#leaveOut(count, (this.#leftOut.size < 2 * LINES && reasonOf(use)) || words.byMapping(), name);
      else if (use.role === 'value') values += count;
      else describing += count;
    }
    const leftOut = [...this.#leftOut.values()].sort((a, b) => b.count - a.count);
    return { total: leftOut.reduce((sum, { count }) => sum + count, values + describing), values, describing, leftOut };
  }

  #leaveOut(count: number, why: Wording, column?: string): void {
    if (count === 0) return;
    const line: Numbers['leftOut'][number] = this.#leftOut.get(english(why)) ?? {
      ...asMessage(why),
      count: 0,
      columns: [],
    };
    line.count += count;
    if (column && line.columns.length <= COLUMNS_NAMED)
      line.columns.push(line.columns.length < COLUMNS_NAMED ? column : '…');
    this.#leftOut.set(line.message, line);
  }
}
