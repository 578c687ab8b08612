import type { HeldBook } from '../held.js';
import { placeCell, type RawRow, showAs } from '../rows.js';
import type { Workbook } from '../workbook.js';
import { type Attributes, attribute, countIn, type XmlListener } from '../xml.js';
import { CellListener } from './cell.js';

/** Comments, drawings and cached links hold paragraphs and tables that are not the sheet's own. */
const ASIDES = new Set(['annotation', 'shapes', 'frame', 'custom-shape', 'g', 'dde-links', 'tracked-changes', 'text']);
const CELLS = new Set(['table-cell', 'covered-table-cell']);

const isHidden = (attributes: Attributes): boolean => (attribute(attributes, 'visibility') ?? 'visible') !== 'visible';

export class ContentListener implements XmlListener {
  epoch: Workbook['epoch'] = 1900;
  readonly #hiddenStyles = new Set<string | undefined>();
  #style: string | undefined;
  #depthInAside = 0;
  #row: RawRow = { number: 1, cells: [] };
  #rowRepeats = 1;
  #column = 0;
  #columnsDeclared = 0;
  #cell: CellListener | undefined;

  constructor(private readonly book: HeldBook) {}

  open(element: string, attributes: Attributes): void {
    if (this.#depthInAside > 0 || ASIDES.has(element) || this.#cell?.isDrawing(element)) this.#depthInAside++;
    else if (this.#cell) this.#cell.open(element, attributes);
    else if (CELLS.has(element)) this.#cell = new CellListener(attributes, this.book.limits);
    else if (element === 'table-row') this.#openRow(attributes);
    else if (element === 'table-column') this.#declareColumns(attributes);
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
    this.book.hold();
    this.#hiddenStyles.add(this.#style);
  }

  #openTable(attributes: Attributes): void {
    this.book.addSheet(attribute(attributes, 'name'), this.#hiddenStyles.has(attribute(attributes, 'style-name')));
    this.#row = { number: 1, cells: [] };
    this.#columnsDeclared = 0;
  }

  #declareColumns(attributes: Attributes): void {
    const count = countIn(attributes, 'number-columns-repeated');
    if (isHidden(attributes)) this.book.hideColumns(this.#columnsDeclared, count);
    this.#columnsDeclared += count;
  }

  #openRow(attributes: Attributes): void {
    this.#rowRepeats = countIn(attributes, 'number-rows-repeated');
    if (isHidden(attributes)) this.#row.hidden = true;
  }

  /** Blank cells and rows are repeated out to the edge of the grid, so they are counted and never made. */
  #closeCell(cell: CellListener): void {
    const [row, column, { attributes }] = [this.#row, this.#column, cell];
    const value = cell.value();
    this.#cell = undefined;
    this.#column += countIn(attributes, 'number-columns-repeated');
    if (value === null) return;
    const shown = typeof value === 'number' ? cell.shown(value) : undefined;
    for (let at = column; at < this.#column; at++) {
      placeCell(row, at, value, this.book.limits);
      showAs(row, at, shown);
    }
    const [height, width] = [countIn(attributes, 'number-rows-spanned'), countIn(attributes, 'number-columns-spanned')];
    this.book.addMerge(row.number, column, height, width);
  }

  #closeRow(): void {
    this.book.addRow(this.#row, this.#rowRepeats);
    this.#row = { number: this.#row.number + this.#rowRepeats, cells: [] };
    this.#column = 0;
  }
}
