import { checkHeldSize, checkRowNumber, type SheetLimits } from '../limits.js';
import type { Merge } from '../merges.js';
import { placeCell, type RawRow } from '../rows.js';
import type { Workbook } from '../workbook.js';
import { type Attributes, attribute, type XmlListener } from '../xml.js';
import { CellListener, countIn } from './cell.js';

interface Table {
  readonly name: string;
  readonly hidden: boolean;
  readonly rows: RawRow[];
  readonly merges: Merge[];
}

/** Comments, drawings and cached links hold paragraphs and tables that are not the sheet's own. */
const ASIDES = new Set(['annotation', 'shapes', 'frame', 'custom-shape', 'g', 'dde-links', 'tracked-changes', 'text']);
const CELLS = new Set(['table-cell', 'covered-table-cell']);
const BYTES_PER_CELL = 12;
const BYTES_PER_OBJECT = 64;

export class ContentListener implements XmlListener {
  readonly tables: Table[] = [];
  epoch: Workbook['epoch'] = 1900;
  readonly #hiddenStyles = new Set<string | undefined>();
  #style: string | undefined;
  #depthInAside = 0;
  #row: RawRow = { number: 1, cells: [] };
  #rowRepeats = 1;
  #column = 0;
  #cell: CellListener | undefined;
  #heldBytes = 0;

  constructor(private readonly limits: SheetLimits) {}

  open(element: string, attributes: Attributes): void {
    if (this.#depthInAside > 0 || ASIDES.has(element)) this.#depthInAside++;
    else if (this.#cell) this.#cell.open(element, attributes);
    else if (CELLS.has(element)) this.#cell = new CellListener(attributes, this.limits);
    else if (element === 'table-row') this.#rowRepeats = countIn(attributes, 'number-rows-repeated');
    else if (element === 'table') this.#openTable(attributes);
    else if (element === 'style') this.#style = attribute(attributes, 'name');
    else if (element === 'table-properties' && attribute(attributes, 'display') === 'false') this.#hideStyle();
    else if (element === 'null-date' && attribute(attributes, 'date-value')?.startsWith('1904')) this.epoch = 1904;
  }

  text(text: string): void {
    if (this.#depthInAside === 0) this.#cell?.text(text);
  }

  close(element: string): void {
    if (this.#depthInAside > 0) this.#depthInAside--;
    else if (this.#cell && CELLS.has(element)) this.#closeCell(this.#cell);
    else if (this.#cell) this.#cell.close(element);
    else if (element === 'table-row') this.#closeRow();
  }

  #hideStyle(): void {
    this.#hold(BYTES_PER_OBJECT);
    this.#hiddenStyles.add(this.#style);
  }

  #openTable(attributes: Attributes): void {
    const name = attribute(attributes, 'name') ?? `Sheet${this.tables.length + 1}`;
    this.#hold(name.length + 4 * BYTES_PER_OBJECT);
    this.tables.push({
      name,
      hidden: this.#hiddenStyles.has(attribute(attributes, 'style-name')),
      rows: [],
      merges: [],
    });
    this.#row = { number: 1, cells: [] };
  }

  /** Blank cells and rows are repeated out to the edge of the grid, so they are counted and never made. */
  #closeCell(cell: CellListener): void {
    const [row, column] = [this.#row, this.#column];
    const repeats = countIn(cell.attributes, 'number-columns-repeated');
    const value = cell.value();
    this.#cell = undefined;
    this.#column += repeats;
    if (value === null) return;
    for (let at = column; at < this.#column; at++) placeCell(row, at, value, this.limits);
    if (typeof value === 'string') this.#hold(value.length);

    const bottom = row.number + countIn(cell.attributes, 'number-rows-spanned') - 1;
    const right = column + countIn(cell.attributes, 'number-columns-spanned') - 1;
    if (bottom === row.number && right === column) return;
    this.#hold(BYTES_PER_OBJECT);
    this.tables.at(-1)?.merges.push({ top: row.number, bottom, left: column, right });
  }

  #closeRow(): void {
    const { number: first, cells } = this.#row;
    const next = first + this.#rowRepeats;
    this.#row = { number: next, cells: [] };
    this.#column = 0;
    if (cells.length === 0) return;
    checkRowNumber(next - 1, this.limits);
    this.#hold(this.#rowRepeats * (BYTES_PER_OBJECT + cells.length * BYTES_PER_CELL));
    for (let number = first; number < next; number++) this.tables.at(-1)?.rows.push({ number, cells });
  }

  #hold(bytes: number): void {
    this.#heldBytes += bytes;
    checkHeldSize(this.#heldBytes, this.limits);
  }
}
