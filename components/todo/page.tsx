import type { Action, ActionAttributes } from '../../src/hx/index.js';
import type { EditItem, MoveItem, NewItem, Search, TodoLists } from '../../src/todos/todo.js';
import { PageHeading } from '../shell/page-heading.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, formFor, KeptOffline } from '../ui/index.js';
import { RenameForm } from './item-form.js';
import { type ListActions, Lists } from './lists.js';
import { tickForm, todoList, todoLists } from './regions.js';
import { words } from './words.js';

interface PageActions extends ListActions {
  createNewItem: Action<typeof NewItem>;
  editItem: Action<typeof EditItem>;
  moveItem: Action<typeof MoveItem>;
  searchItems: Action<typeof Search>;
}

interface Props {
  lists: TodoLists;
  actions: PageActions;
  /** A call that is bound to fail, for trying the error dialog. */
  failing: ActionAttributes | undefined;
}

/** It must load `todos.js`. */
export function TodoPage({ lists, actions, failing }: Props): JSX.Element {
  return (
    <>
      <PageHeading title={words.title()} lead={words.lead()}>
        {!!failing && (
          <ActionButton action={failing} class="btn btn-outline-danger">
            {words.triggerError()}
          </ActionButton>
        )}
      </PageHeading>
      <div class="todo-tools">
        <NewItemForm actions={actions} />
        <SearchForm search={lists.open.search} actions={actions} />
      </div>
      <Lists lists={lists} actions={actions} />
      <ScriptParts actions={actions} />
      <TickForms actions={actions} />
      <KeptOffline />
    </>
  );
}

function NewItemForm({ actions }: Pick<Props, 'actions'>): JSX.Element {
  const form = actions.createNewItem.form({}, { target: todoList, swap: 'afterbegin', optimistic: true });
  const { Form, Field } = formFor(form);
  const add = (
    <button type="submit" id="add-item" class="btn btn-primary">
      <Icon name="plus" /> {words.add()}
    </button>
  );
  const attributes = { placeholder: words.whatNeedsDoing(), autocomplete: 'off' };
  return (
    <Form>
      <Field name="name" label={words.newItem()} hideLabel attributes={attributes} trailing={add} />
    </Form>
  );
}

function SearchForm({ search, actions }: Pick<Props, 'actions'> & { search: string }): JSX.Element {
  const form = actions.searchItems.form(
    {},
    { target: todoLists, swap: 'outerHTML', trigger: 'input delay:200ms, submit', overlay: todoLists },
  );
  const { Form, Field } = formFor(form, { initial: { search } });
  const attributes = { placeholder: words.search(), autocomplete: 'off' };
  return (
    <Form role="search">
      <Field name="search" type="search" label={words.search()} hideLabel attributes={attributes} />
    </Form>
  );
}

/** The script's forms and words. It puts its own text in place of "§". */
function ScriptParts({ actions }: Pick<Props, 'actions'>): JSX.Element {
  const Move = formFor(actions.moveItem.form({ itemId: 0, side: 'above', otherId: 0 }, { optimistic: true })).Form;
  const name = '§';
  return (
    <div
      id="todo-parts"
      data-unnamed={words.unnamed()}
      data-waiting={words.waiting()}
      data-is-done={words.isDone({ name })}
      data-delete-item={words.deleteItem({ name })}
      data-move={words.move()}
      data-move-item={words.moveItem({ name })}
      data-moved-to={words.movedTo({ place: name })}
    >
      <ul hidden>
        <li class="todo-editor">
          <RenameForm actions={actions} />
        </li>
      </ul>
      <Move class="todo-mover" hidden />
      <p class="visually-hidden" aria-live="polite" />
    </div>
  );
}

/** What each item's tick submits without JavaScript. */
export function TickForms({ actions }: { actions: ListActions }): JSX.Element {
  const forms = [actions.markItemDone, actions.markItemNotDone].map(
    (action, done) => formFor(action.form({}, { id: tickForm(done === 1) })).Form,
  );
  return (
    <noscript>
      {forms.map((Form) => (
        <Form hidden />
      ))}
    </noscript>
  );
}
