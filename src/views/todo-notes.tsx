import { NewNoteForm, NoteForm, NoteItem, NotesDialog } from '../../components/todo/notes.js';
import { noteRegion, notesOf, todoItem } from '../../components/todo/regions.js';
import { HxComponent, hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { EditNote, NewNote, OneItem, OneNote, type Todo } from '../todos/todo.js';
import type { TodoList } from '../todos/todo-list.js';

/** The dialog of an item's notes. */
export class TodoNotes extends HxComponent {
  constructor(
    private readonly todos: TodoList,
    private readonly row: (item: Todo) => JSX.Element,
  ) {
    super();
  }

  @hxAction('get', OneItem)
  async showNotes({ itemId }: Input<typeof OneItem>): Promise<Read> {
    const item = await this.todos.find(itemId);
    return reply(<NotesDialog item={item} notes={await this.todos.notesOn(item)} actions={this.actions} />);
  }

  @hxAction('post', NewNote, { form: 'showNotes', mayWait: true })
  async addNote({ itemId, text }: Input<typeof NewNote>): Promise<Reply> {
    const item = await this.todos.addNote(itemId, text);
    const [note] = await this.todos.notesOn(item);
    return reply(<NewNoteForm item={item} actions={this.actions} />)
      .swap(notesOf(itemId), note ? <NoteItem note={note} actions={this.actions} /> : '', 'afterbegin')
      .swap(todoItem(itemId), this.row(item))
      .orRedirect(this.#addressOf(itemId));
  }

  @hxAction('get', OneNote)
  async showNote({ noteId }: Input<typeof OneNote>): Promise<Reply> {
    return reply(<NoteItem note={await this.todos.findNote(noteId)} actions={this.actions} />);
  }

  @hxAction('get', OneNote)
  async showNoteForm({ noteId }: Input<typeof OneNote>): Promise<Read> {
    return reply(<NoteForm note={await this.todos.findNote(noteId)} actions={this.actions} />);
  }

  @hxAction('post', EditNote, { form: 'showNoteForm', mayWait: true })
  async editNote({ noteId, text, seen }: Input<typeof EditNote>): Promise<Reply> {
    const note = await this.todos.editNote(noteId, text, seen);
    return reply(<NoteItem note={note} actions={this.actions} />).orRedirect(this.#addressOf(note.itemId));
  }

  @hxAction('delete', OneNote)
  async deleteNote({ noteId }: Input<typeof OneNote>): Promise<Reply> {
    const item = await this.todos.deleteNote(noteId);
    return reply()
      .remove(noteRegion(noteId))
      .swap(todoItem(item.id), this.row(item))
      .orRedirect(this.#addressOf(item.id));
  }

  #addressOf(itemId: number): string {
    return this.actions.showNotes.url({ itemId });
  }
}
