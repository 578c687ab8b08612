import type { Cell, Row } from './workbook.js';

/** A merged range, edges included. Rows count from 1 and columns from 0, as in a `Row`. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Copies the value of each merged range into the cells that it covers, as the rows of one sheet pass in order. */
export class MergeFiller {
  readonly #ahead: Merge[];
  #current: { merge: Merge; value: Cell; shown: string | undefined }[] = [];

  constructor(
    merges: readonly Merge[],
    private readonly mostColumns: number,
  ) {
    this.#ahead = merges.toSorted((a, b) => b.top - a.top);
  }

  filled(row: Row): Row {
    if (this.#ahead.length > 0 || this.#current.length > 0) this.#advanceTo(row);
    if (this.#current.length === 0) return row;
    const cells = [...row.cells];
    const repeated: number[] = [];
    let allShown: Record<number, string> | undefined = row.shown && { ...row.shown };
    for (const { merge, value, shown } of this.#current) {
      // A title merged across a whole row must not make the sheet thousands of columns wide.
      const end = merge.right < this.mostColumns ? merge.right + 1 : cells.length;
      while (cells.length < end) cells.push(null);
      for (let column = row.number === merge.top ? merge.left + 1 : merge.left; column < end; column++) {
        cells[column] = value;
        repeated.push(column);
        if (shown === undefined) delete allShown?.[column];
        else allShown = Object.assign(allShown ?? {}, { [column]: shown });
      }
    }
    return { ...row, cells, repeated, ...(allShown && { shown: allShown }) };
  }

  #advanceTo({ number: row, cells, shown }: Row): void {
    this.#current = this.#current.filter(({ merge }) => merge.bottom >= row);
    for (let merge = this.#ahead.at(-1); merge && merge.top <= row; merge = this.#ahead.at(-1)) {
      this.#ahead.pop();
      const value = merge.top === row ? (cells[merge.left] ?? null) : null;
      const overlaps = this.#current.some(
        (other) => other.merge.left <= merge.right && other.merge.right >= merge.left,
      );
      if (value !== null && !overlaps && merge.right >= merge.left && merge.bottom >= row)
        this.#current.push({ merge, value, shown: shown?.[merge.left] });
    }
  }
}
