import type { Action } from '../../src/hx/index.js';
import type { EditNote, NewNote, Note, OneNote, Todo } from '../../src/todos/todo.js';
import { formatTime } from '../format.js';
import { Icon } from '../ui/icon.js';
import { ActionButton, Dialog, formFor } from '../ui/index.js';
import { noteForm, noteRegion, notesOf } from './regions.js';
import { words } from './words.js';

interface NoteActions {
  addNote: Action<typeof NewNote>;
  showNoteForm: Action<typeof OneNote>;
  showNote: Action<typeof OneNote>;
  editNote: Action<typeof EditNote>;
  deleteNote: Action<typeof OneNote>;
}

interface Props {
  item: Todo;
  notes: readonly Note[];
  actions: NoteActions;
}

interface NoteProps {
  note: Note;
  actions: NoteActions;
}

export function NotesDialog({ item, notes, actions }: Props): JSX.Element {
  return (
    <Dialog title={words.notes()} subtitle={item.name} draggable>
      <NewNoteForm item={item} actions={actions} />
      <NoteList item={item} notes={notes} actions={actions} />
    </Dialog>
  );
}

export function NewNoteForm({ item, actions }: Omit<Props, 'notes'>): JSX.Element {
  const { Form, Field } = formFor(actions.addNote.form({ itemId: item.id }));
  return (
    <Form class="note-form" aria-label={`${words.notes()}: ${item.name}`}>
      <Field name="text" label={words.newNote()} type="textarea" />
      <button type="submit" class="btn btn-primary">
        {words.addNote()}
      </button>
    </Form>
  );
}

function NoteList({ item, notes, actions }: Props): JSX.Element {
  return (
    <ol id={notesOf(item.id).id} class="note-list" data-if-empty={words.noNotes()}>
      {notes.map((note) => (
        <NoteItem note={note} actions={actions} />
      ))}
    </ol>
  );
}

export function NoteItem({ note: { id: noteId, text, createdAt, editedAt }, actions }: NoteProps): JSX.Element {
  const target = noteRegion(noteId);
  const written = formatTime(createdAt);
  const quiet = 'btn btn-sm btn-quiet';
  return (
    <li id={target.id} class="note">
      <header>
        <time datetime={new Date(createdAt)} safe>
          {editedAt ? words.edited({ written, edited: formatTime(editedAt) }) : written}
        </time>
        <ActionButton action={actions.showNoteForm({ noteId }, { target })} class={quiet} label={words.editNote()}>
          <Icon name="pencil" />
        </ActionButton>
        <ActionButton
          action={actions.deleteNote({ noteId }, { confirm: words.deleteThisNote() })}
          class={quiet}
          label={words.deleteNote()}
        >
          <Icon name="trash" />
        </ActionButton>
      </header>
      <p safe>{text}</p>
    </li>
  );
}

export function NoteForm({ note: { id: noteId, text, editedAt }, actions }: NoteProps): JSX.Element {
  const target = noteRegion(noteId);
  const form = actions.editNote.form(
    { noteId, seen: editedAt ?? 0 },
    { id: noteForm(noteId), target, swap: 'outerHTML' },
  );
  const { Form, Field } = formFor(form, { initial: { text } });
  return (
    <Form class="note-form" aria-label={words.editNote()}>
      <Field name="text" label={words.note()} type="textarea" hideLabel attributes={{ autofocus: true }} />
      <button type="submit" class="btn btn-primary">
        {words.save()}
      </button>{' '}
      <button
        type="reset"
        class="btn btn-outline-secondary needs-script"
        {...actions.showNote({ noteId }, { target, swap: 'outerHTML' })}
      >
        {words.cancel()}
      </button>
    </Form>
  );
}
