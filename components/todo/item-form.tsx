import type { Action } from '../../src/hx/index.js';
import type { DeleteItem, EditItem, SaveItem, Todo } from '../../src/todos/todo.js';
import { ActionButton, formFor } from '../ui/index.js';
import { renameForm, todoItemForm } from './regions.js';
import { words } from './words.js';

interface RenameProps {
  /** Without one, it is the page's own editor, which the script points at an item. */
  item?: Todo;
  actions: { editItem: Action<typeof EditItem> };
}

export function RenameForm({ item, actions }: RenameProps): JSX.Element {
  const form = actions.editItem.form(
    { itemId: item?.id ?? 0, was: item?.name ?? '' },
    { id: renameForm, optimistic: true },
  );
  const { Form, Field } = formFor(form, { initial: { newValue: item?.name } });
  const buttons = (
    <>
      <button type="submit" class="btn btn-primary">
        {words.save()}
      </button>
      <button type="reset" class="btn btn-outline-secondary">
        {words.cancel()}
      </button>
    </>
  );
  return (
    <Form class="todo-rename" aria-label={words.editItem()} data-if-blank={words.giveName()}>
      <Field name="newValue" label={words.name()} hideLabel attributes={{ autocomplete: 'off' }} trailing={buttons} />
    </Form>
  );
}

interface Props {
  item: Todo;
  actions: { saveItem: Action<typeof SaveItem>; deleteItem: Action<typeof DeleteItem> };
}

/** Where an item's Edit leads without JavaScript. */
export function ItemForm({ item: { id: itemId, name, done }, actions }: Props): JSX.Element {
  const form = actions.saveItem.form({ itemId, was: name }, { id: todoItemForm(itemId) });
  const { FormDialog, Field } = formFor(form, { initial: { title: name, done } });
  const remove = actions.deleteItem({ itemId, was: name }, { confirm: words.deleteItem({ name }) });
  return (
    <>
      <FormDialog title={words.editItem()}>
        <Field name="title" label={words.itemTitle()} live />
        <Field name="done" label={words.done()} />
      </FormDialog>
      <noscript>
        <div class="mt-3">
          <ActionButton action={remove} class="btn btn-outline-danger">
            {words.delete()}
          </ActionButton>
        </div>
      </noscript>
    </>
  );
}
