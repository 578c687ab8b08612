import type { Action, ActionAttributes } from '../../src/hx/index.js';
import type { NewItem, Search, TodoLists } from '../../src/todos/todo.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, formFor } from '../ui/index.js';
import { type ListActions, Lists } from './lists.js';
import { todoList, todoLists } from './regions.js';

interface PageActions extends ListActions {
  createNewItem: Action<typeof NewItem>;
  searchItems: Action<typeof Search>;
}

interface Props {
  lists: TodoLists;
  actions: PageActions;
  /** A call that is bound to fail, for trying the error dialog. */
  failing: ActionAttributes | undefined;
}

export function TodoPage({ lists, actions, failing }: Props): JSX.Element {
  return (
    <>
      <PageHeading title="To-dos" lead="Your own list. Nobody else in the lab sees it.">
        {!!failing && (
          <ActionButton action={failing} class="btn btn-outline-danger">
            Trigger error
          </ActionButton>
        )}
      </PageHeading>
      <div class="todo-tools">
        <NewItemForm actions={actions} />
        <SearchForm search={lists.open.search} actions={actions} />
      </div>
      <Lists lists={lists} actions={actions} />
    </>
  );
}

export function NewItemForm({ actions }: Pick<Props, 'actions'>): JSX.Element {
  const { Form, Field } = formFor(actions.createNewItem.form({}, { target: todoList, swap: 'afterbegin' }));
  const add = (
    <button type="submit" id="add-item" class="btn btn-primary">
      <Icon name="plus" /> Add
    </button>
  );
  const attributes = { placeholder: 'What needs doing?', autocomplete: 'off' };
  return (
    <Form>
      <Field name="name" label="New item" hideLabel attributes={attributes} trailing={add} />
    </Form>
  );
}

function SearchForm({ search, actions }: Pick<Props, 'actions'> & { search: string }): JSX.Element {
  const form = actions.searchItems.form(
    {},
    { target: todoLists, swap: 'outerHTML', trigger: 'input delay:200ms, submit', overlay: todoLists },
  );
  const { Form, Field } = formFor(form, { initial: { search } });
  return (
    <Form role="search">
      <Field name="search" type="search" hideLabel attributes={{ placeholder: 'Search', autocomplete: 'off' }} />
    </Form>
  );
}
