import type { Action, ReadAction } from '../../src/hx/index.js';
import type { MoreItems, TodoLists, TodoStretch, WatchItems } from '../../src/todos/todo.js';
import { EmptyState } from '../shell/empty-state.js';
import { ActionButton, Watch } from '../ui/index.js';
import { type ItemActions, TodoItem } from './item.js';
import { endOfList, listOf, todoLists } from './regions.js';
import { words } from './words.js';

export interface ListActions extends ItemActions {
  moreItems: Action<typeof MoreItems>;
  watchItems: ReadAction<typeof WatchItems>;
}

interface Props {
  stretch: TodoStretch;
  actions: ListActions;
}

export function Lists({ lists, actions }: { lists: TodoLists; actions: ListActions }): JSX.Element {
  return (
    <div id={todoLists.id} class="todo-lists">
      <List stretch={lists.open} actions={actions} />
      <List stretch={lists.done} actions={actions} />
      <Watch action={actions.watchItems({ since: lists.version, search: lists.open.search })} />
    </div>
  );
}

function List({ stretch, actions }: Props): JSX.Element {
  const { done, search } = stretch;
  const title = done ? words.done() : words.toDo();
  return (
    <section class="panel" aria-label={title}>
      <h2>{title}</h2>
      <ul id={listOf(done).id} class="todo-list">
        <Stretch stretch={stretch} actions={actions} />
      </ul>
      {search ? (
        <EmptyState icon="search-x" title={words.noMatch()}>
          {words.tryFewerWords()}
        </EmptyState>
      ) : (
        <EmptyState icon={done ? 'list-checks' : 'coffee'} title={done ? words.nothingDone() : words.nothingToDo()}>
          {done ? words.tickAnItem() : words.typeAbove()}
        </EmptyState>
      )}
    </section>
  );
}

/** Some items of a list, then the link that loads more as it scrolls into view. */
export function Stretch({ stretch, actions }: Props): JSX.Element {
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
            {words.showMore()}
          </ActionButton>
        </li>
      )}
    </>
  );
}
