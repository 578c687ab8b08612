import { element } from '../../../src/hx/client/dom.js';
import type { WaitingWrite } from '../../../src/hx/client/waiting.js';
import { idOf, nameOf, part, said } from './parts.js';

interface Item {
  readonly row: HTMLElement;
  name: string;
  done: boolean;
  isWaiting?: boolean;
  isDeleted?: boolean;
}

export interface Swap {
  readonly target: Element | null;
  readonly fragment: DocumentFragment;
}

/** Rows for items that the server has not made yet, by their write's key. */
const standIns = new Map<string, HTMLElement>();

const versionOf = (row: Element | null): number => Number(row?.getAttribute('data-version'));

/** A reply that was held up, or replayed from its receipt, can be older than what has been pushed since. */
export function leaveOutStale(swaps: Swap[]): void {
  const watched = Number(
    document
      .querySelector('[data-hx-watch]')
      ?.getAttribute('data-hx-watch')
      ?.match(/since=(\d+)/)?.[1] ?? 0,
  );
  const stale = swaps.flatMap(({ fragment: { firstElementChild: row } }) => {
    const isStale =
      row?.matches('.todo') && versionOf(row) <= Math.max(watched, versionOf(document.getElementById(row.id)) || 0);
    return row && isStale ? row.id : [];
  });
  const fresh = swaps.filter(
    ({ target, fragment }) => !stale.includes((fragment.firstElementChild ?? target)?.id ?? ''),
  );
  swaps.splice(0, swaps.length, ...fresh);
}

/** Both lists as one, from the top down, as they will be once `writes` are made. */
export function itemsAfter(writes: readonly WaitingWrite[]): Item[] {
  const items = storedItems();
  const find = (id: string | null): Item | undefined => items.find(({ row }) => row.id === `item-${id}`);
  const put = (item: Item, place: () => number): void => {
    items.splice(items.indexOf(item), 1);
    items.splice(place(), 0, item);
  };
  for (const [key, row] of standIns)
    if (!writes.some((write) => write.key === key) && standIns.delete(key)) row.remove();
  for (const { key, action, values } of writes) {
    const name = (values.get('name') ?? values.get('newValue'))?.trim();
    if (action === 'createNewItem')
      items.unshift({ row: standIn(key), name: name || said('unnamed'), done: false, isWaiting: true });
    const [item, other] = [find(values.get('itemId')), find(values.get('otherId'))];
    if (!item) continue;
    item.isWaiting = key !== '' || item.isWaiting;
    if (action === 'editItem' && name) item.name = name;
    else if (action === 'deleteItem') item.isDeleted = true;
    else if (action === 'moveItem' && other)
      put(item, () => items.indexOf(other) + Number(values.get('side') === 'below'));
    else if (action === (item.done ? 'markItemNotDone' : 'markItemDone')) {
      item.done = !item.done;
      put(item, () => 0);
    }
  }
  return items;
}

function storedItems(): Item[] {
  const rows = new Map<string, HTMLElement>();
  // A search or a further stretch can bring an item that is here already.
  for (const row of document.querySelectorAll<HTMLElement>('.todo[id]')) {
    const twin = rows.get(row.id);
    const [kept, dropped] = twin && versionOf(twin) >= versionOf(row) ? [twin, row] : [row, twin];
    dropped?.remove();
    rows.set(row.id, kept);
  }
  return [...rows.values()]
    .sort((a, b) => Number(b.dataset.position) - Number(a.dataset.position))
    .map((row) => ({
      row,
      name: row.dataset.name ?? nameOf(row),
      done: part(HTMLInputElement, 'input', row).defaultChecked,
    }));
}

function standIn(key: string): HTMLElement {
  const row =
    standIns.get(key) ??
    element('li', { class: 'todo', 'data-hx-passing': '' }, element('span', { class: 'todo-name' }));
  standIns.set(key, row);
  return row;
}

/** Makes the page show `items`, with the editor in place of the one that is being edited. */
export function arrange(items: readonly Item[], editor: { element: HTMLElement; itemId: string | undefined }): void {
  const edited = items.find(({ row }) => idOf(row) === editor.itemId);
  for (const item of items) show(item, item === edited);
  for (const done of [false, true]) {
    const rows = items.flatMap((item) =>
      item.done !== done ? [] : item === edited ? [item.row, editor.element] : item.row,
    );
    // Its item has gone, and what was typed for it has not.
    if (!done && editor.itemId && !edited) rows.unshift(editor.element);
    order(part(HTMLElement, done ? '#done-items' : '#todo-list'), rows);
  }
}

function show({ row, name, done, isWaiting, isDeleted = false }: Item, isEdited: boolean): void {
  row.hidden = isDeleted || isEdited;
  if (isWaiting) row.dataset.waiting = said('waiting');
  else delete row.dataset.waiting;
  const tick = row.querySelector('input');
  if (tick) tick.checked = done;
  tick?.setAttribute('hq-hx-action', done ? 'markItemNotDone' : 'markItemDone');
  if (row.dataset.shown === name) return;
  if (tick && !row.querySelector('.todo-move')) equip(row);
  row.dataset.shown = name;
  row.dataset.name ??= nameOf(row);
  part(HTMLElement, '.todo-name', row).textContent = name;
  tick?.setAttribute('aria-label', said('isDone', name));
  const remover = row.querySelector('.todo-delete');
  remover?.setAttribute('hx-confirm', said('deleteItem', name));
  remover?.setAttribute('hx-vals', JSON.stringify({ itemId: idOf(row), was: name }));
}

function equip(row: HTMLElement): void {
  row.append(element('button', { type: 'button', class: 'todo-move', 'aria-label': said('move') }));
  for (const control of row.querySelectorAll<HTMLElement>('a, button')) control.title = control.ariaLabel ?? '';
}

// Moving an element drops its focus, and any word that an input method is composing. So the others move around it.
function order(list: HTMLElement, rows: readonly HTMLElement[]): void {
  const held = rows.findIndex((row) => row.parentElement === list && row.contains(document.activeElement));
  let above = rows[held];
  for (const row of rows.slice(0, Math.max(held, 0)).reverse()) {
    if (above?.previousElementSibling !== row) above?.before(row);
    above = row;
  }
  let below = rows[held];
  for (const row of rows.slice(held + 1)) {
    if (below && below.nextElementSibling !== row) below.after(row);
    else if (!below && list.firstElementChild !== row) list.prepend(row);
    below = row;
  }
}
