import type { Action } from '../../src/hx/index.js';
import type { NewNote, Note, Todo } from '../../src/todos/todo.js';
import { countOf, formatTime } from '../format.js';
import { formFor } from '../ui/index.js';

interface Props {
  item: Todo;
  notes: readonly Note[];
  actions: { addNote: Action<typeof NewNote> };
}

export function NotesDialog({ item, notes, actions }: Props): JSX.Element {
  const { FormDialog, Field } = formFor(actions.addNote.form({ itemId: item.id }));
  const footer = notes.length > 0 ? countOf(notes.length, 'note') : 'No notes yet';
  return (
    <FormDialog title="Notes" subtitle={item.name} footer={footer} saveLabel="Add note" cancelLabel="Close" draggable>
      <Field name="text" label="New note" type="textarea" />
      <ol class="list-unstyled">
        {notes.map(({ text, createdAt }) => (
          <li class="note">
            <time datetime={new Date(createdAt)} safe>
              {formatTime(createdAt)}
            </time>
            <p safe>{text}</p>
          </li>
        ))}
      </ol>
    </FormDialog>
  );
}
