import type { Action, ReadAction } from '../../src/hx/index.js';
import type { DeleteItem, OneItem, Todo } from '../../src/todos/todo.js';
import { tickForm, todoItem } from './regions.js';
import { words } from './words.js';

export interface ItemActions {
  markItemDone: Action<typeof OneItem>;
  markItemNotDone: Action<typeof OneItem>;
  showItemForm: ReadAction<typeof OneItem>;
  deleteItem: Action<typeof DeleteItem>;
  notes: { showNotes: ReadAction<typeof OneItem> };
}

const AT_ONCE = { optimistic: true } as const;

/**
 * Every byte of it is sent thirty times a page. So its icons are in the stylesheet, its forms are the page's, and the
 * page's script adds its handle and puts its name in its labels.
 */
export function TodoItem({ item, actions }: { item: Todo; actions: ItemActions }): JSX.Element {
  const { id: itemId, name, done, noteCount: count } = item;
  const one = { itemId };
  const { showNotes } = actions.notes;
  return (
    <li id={todoItem(itemId).id} class="todo" data-position={`${item.position}`} data-version={`${item.version}`}>
      <input
        type="checkbox"
        class="form-check-input needs-script"
        aria-label={words.done()}
        autocomplete="off"
        checked={done}
        {...(done ? actions.markItemNotDone : actions.markItemDone)(one, AT_ONCE)}
      />
      <noscript>
        <button
          type="submit"
          class="todo-tick"
          form={tickForm(done).id}
          name="itemId"
          value={`${itemId}`}
          aria-label={done ? words.markNotDone() : words.markDone()}
        />
      </noscript>
      <span class="todo-name" safe>
        {name}
      </span>
      {/* biome-ignore lint/a11y/useAnchorContent: its label names it */}
      <a class="todo-edit" href={actions.showItemForm.url(one)} aria-label={words.edit()} />
      <a
        class="todo-notes"
        href={showNotes.url(one)}
        aria-label={count > 0 ? words.noteCount({ count }) : words.notes()}
        data-count={count > 0 ? `${count}` : undefined}
        {...showNotes(one, { dialog: true })}
      />
      <button
        type="button"
        class="todo-delete needs-script"
        aria-label={words.delete()}
        {...actions.deleteItem(one, { confirm: words.deleteThisItem(), optimistic: true })}
      />
    </li>
  );
}
