import type { Action } from '../../src/hx/index.js';
import type { MoreItems, TodoLists, TodoStretch } from '../../src/todos/todo.js';
import { EmptyState } from '../shell/empty-state.js';
import { ActionButton } from '../ui/index.js';
import { type ItemActions, TodoItem } from './item.js';
import { doneItems, endOfList, todoList, todoLists } from './regions.js';

export interface ListActions extends ItemActions {
  moreItems: Action<typeof MoreItems>;
}

export function Lists({ lists: { open, done }, actions }: { lists: TodoLists; actions: ListActions }): JSX.Element {
  const noMatch = open.search && (
    <EmptyState icon="search-x" title="No match">
      Try fewer words.
    </EmptyState>
  );
  return (
    <div id={todoLists.id} class="todo-lists">
      <section class="panel" aria-label="To do">
        <h2>To do</h2>
        <ul id={todoList.id} class="todo-list">
          <Stretch stretch={open} actions={actions} />
        </ul>
        {noMatch ? (
          noMatch
        ) : (
          <EmptyState icon="coffee" title="Nothing to do">
            Type above to add an item.
          </EmptyState>
        )}
      </section>
      <section class="panel" aria-label="Done">
        <h2>Done</h2>
        <ul id={doneItems.id} class="todo-list">
          <Stretch stretch={done} actions={actions} />
        </ul>
        {noMatch ? (
          noMatch
        ) : (
          <EmptyState icon="list-checks" title="Nothing done yet">
            Tick an item and it moves here.
          </EmptyState>
        )}
      </section>
    </div>
  );
}

/** Some items of a list, then the link that loads more as it scrolls into view. */
export function Stretch({ stretch, actions }: { stretch: TodoStretch; actions: ListActions }): JSX.Element {
  const { items, done, search, nextBefore: before } = stretch;
  const end = endOfList(done);
  return (
    <>
      {items.map((item) => (
        <TodoItem item={item} actions={actions} />
      ))}
      {before !== undefined && (
        <li id={end.id} class="text-center">
          <ActionButton
            action={actions.moreItems(
              { done, search, before },
              { target: end, swap: 'outerHTML', trigger: 'revealed, click' },
            )}
            class="btn btn-quiet"
          >
            Show more
          </ActionButton>
        </li>
      )}
    </>
  );
}
