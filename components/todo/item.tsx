import type { Action, ReadAction } from '../../src/hx/index.js';
import type { EditItem, OneItem, Todo } from '../../src/todos/todo.js';
import { countOf } from '../format.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, formFor } from '../ui/index.js';
import { todoItem } from './regions.js';

export interface ItemActions {
  editItem: Action<typeof EditItem>;
  markItemDone: Action<typeof OneItem>;
  markItemNotDone: Action<typeof OneItem>;
  showItemForm: Action<typeof OneItem>;
  showNotes: ReadAction<typeof OneItem>;
  deleteItem: Action<typeof OneItem>;
}

interface Props {
  item: Todo;
  actions: ItemActions;
}

export function TodoItem({ item, actions }: Props): JSX.Element {
  const { id: itemId, name, done } = item;
  const target = todoItem(itemId);
  const toggle = (done ? actions.markItemNotDone : actions.markItemDone)({ itemId }, { target });
  return (
    <li id={target.id} class={['todo', done && 'done']} x-data="inlineEdit">
      <input
        type="checkbox"
        id={`${target.id}-done`}
        class="form-check-input needs-script"
        aria-label={`Done: ${name}`}
        autocomplete="off"
        checked={done}
        {...toggle}
      />
      <noscript>
        <ActionButton action={toggle} class="btn btn-quiet" label={done ? 'Mark not done' : 'Mark done'}>
          <Icon name={done ? 'square-check' : 'square'} />
        </ActionButton>
      </noscript>
      <span class="todo-name" x-ref="name" x-bind:hidden="editing" x-on:dblclick="edit" safe>
        {name}
      </span>
      <RenameForm item={item} actions={actions} />
      <Buttons item={item} actions={actions} />
    </li>
  );
}

export function RenameForm({ item, actions }: Props): JSX.Element {
  const form = actions.editItem.form({ itemId: item.id }, { target: todoItem(item.id), swap: 'outerHTML' });
  const { Form, Field } = formFor(form);
  const buttons = (
    <>
      <button type="submit" class="btn btn-primary">
        Save
      </button>
      <button type="button" class="btn btn-outline-secondary" x-on:click="cancel">
        Cancel
      </button>
    </>
  );
  return (
    <Form class="todo-rename" hidden x-bind:hidden="!editing" x-on:keydown="$event.key === 'Escape' && cancel()">
      <Field name="newValue" label="Name" hideLabel attributes={{ 'x-ref': 'input' }} trailing={buttons} />
    </Form>
  );
}

function Buttons({ item: { id: itemId, name, noteCount }, actions }: Props): JSX.Element {
  const target = todoItem(itemId);
  const quiet = 'btn btn-quiet';
  return (
    <div class="todo-buttons" x-bind:hidden="editing">
      <button
        type="button"
        id={`${target.id}-rename`}
        class={[quiet, 'needs-script']}
        aria-label="Rename"
        title="Rename"
        x-ref="pencil"
        x-on:click="edit"
      >
        <Icon name="pencil" />
      </button>
      <ActionButton
        action={actions.showItemForm({ itemId }, { dialog: true })}
        id={`${target.id}-edit`}
        class={quiet}
        label="Edit in a form"
      >
        <Icon name="file-pen-line" />
      </ActionButton>
      <ActionButton
        action={actions.showNotes({ itemId }, { dialog: true })}
        id={`${target.id}-notes`}
        class={quiet}
        label={noteCount > 0 ? countOf(noteCount, 'note') : 'Notes'}
      >
        <Icon name="message-square" />
        {noteCount > 0 && <small>{noteCount}</small>}
      </ActionButton>
      <ActionButton
        action={actions.deleteItem({ itemId }, { target, confirm: `Delete “${name}” and its notes?` })}
        class={quiet}
        label="Delete"
      >
        <Icon name="trash" />
      </ActionButton>
    </div>
  );
}
