import { delegate } from '../../../src/hx/client/dom.js';
import type { WaitingWrite } from '../../../src/hx/client/waiting.js';
import { field, idOf, nameOf, part, said } from './parts.js';

const EDGE_PX = 40;

/** Reorders a list by each item's handle: dragged, or with the arrow keys. */
export class Mover {
  /** The move that letting go would make. */
  inHand: WaitingWrite[] = [];

  constructor(private readonly draw: () => void) {
    delegate('keydown', '.todo-move', (handle, event) => {
      const row = handle.closest('.todo');
      const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!row || !step) return;
      event.preventDefault();
      const rows = rowsBeside(row);
      const other = rows[rows.indexOf(row) + step];
      if (other) send(row, moveOf(row, step < 0 ? 'above' : 'below', other), rows.indexOf(other));
    });
    delegate('pointerdown', '.todo-move', (handle, event) => {
      const row = handle.closest('.todo');
      if (row && event.button === 0) this.#drag(row);
    });
  }

  #drag(start: Element): void {
    // A pushed change may replace the row meanwhile.
    const current = (): Element => document.getElementById(start.id) ?? start;
    const from = rowsBeside(start).indexOf(start);
    const dragging = new AbortController();
    const { signal } = dragging;
    const follow = ({ clientY }: PointerEvent): void => {
      const row = current();
      const others = rowsBeside(row).filter((other) => other !== row);
      const next = others.find((other) => clientY < other.getBoundingClientRect().top + other.clientHeight / 2);
      const other = next ?? others.at(-1);
      if (other) this.inHand = [{ key: '', action: 'moveItem', values: moveOf(row, next ? 'above' : 'below', other) }];
      row.classList.add('dragged');
      this.draw();
      scrollBy(0, Math.min(clientY - EDGE_PX, 0) + Math.max(clientY - innerHeight + EDGE_PX, 0));
    };
    const end = ({ type }: Event): void => {
      dragging.abort();
      const [row, move] = [current(), this.inHand.pop()];
      const to = rowsBeside(row).indexOf(row);
      row.classList.remove('dragged');
      if (move && type === 'pointerup' && to !== from) send(row, move.values, to);
      else this.draw();
    };
    addEventListener('pointermove', follow, { signal });
    for (const name of ['pointerup', 'pointercancel']) addEventListener(name, end, { signal });
  }
}

const rowsBeside = (row: Element): Element[] => [
  ...(row.parentElement?.querySelectorAll('.todo[id]:not([hidden])') ?? []),
];

const moveOf = (row: Element, side: 'above' | 'below', other: Element): URLSearchParams =>
  new URLSearchParams({ itemId: idOf(row), side, otherId: idOf(other) });

function send(row: Element, move: URLSearchParams, place: number): void {
  const form = part(HTMLFormElement, '.todo-mover');
  for (const [name, value] of move) field(form, name).value = value;
  form.ariaLabel = said('moveItem', nameOf(row));
  form.requestSubmit();
  part(HTMLElement, '#todo-parts > [aria-live]').textContent = said('movedTo', String(place + 1));
}
