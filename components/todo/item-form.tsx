import type { Action } from '../../src/hx/index.js';
import type { SaveItem, Todo } from '../../src/todos/todo.js';
import { formFor } from '../ui/index.js';

interface Props {
  item: Todo;
  actions: { saveItem: Action<typeof SaveItem> };
}

export function ItemForm({ item: { id, name, done }, actions }: Props): JSX.Element {
  const { FormDialog, Field } = formFor(actions.saveItem.form({ itemId: id }), { initial: { title: name, done } });
  return (
    <FormDialog title="Edit item">
      <Field name="title" live />
      <Field name="done" />
    </FormDialog>
  );
}
