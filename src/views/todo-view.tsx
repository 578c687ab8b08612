import { RenameForm, TodoItem } from '../../components/todo/item.js';
import { ItemForm } from '../../components/todo/item-form.js';
import { Lists, Stretch } from '../../components/todo/lists.js';
import { NotesDialog } from '../../components/todo/notes.js';
import { NewItemForm, TodoPage } from '../../components/todo/page.js';
import { listOf, todoItem } from '../../components/todo/regions.js';
import { hxAction, type Input, type Read, type Reply, reply } from '../hx/index.js';
import { EditItem, MoreItems, NewItem, NewNote, OneItem, SaveItem, Search, type Todo } from '../todos/todo.js';
import type { TodoList } from '../todos/todo-list.js';
import { RingnetView } from './ringnet-view.js';

export class TodoView extends RingnetView {
  static readonly path = '/todos';
  protected readonly title = 'To-dos';

  async page(): Promise<string> {
    const { search } = await this.parse(Search);
    const failing = this.dev ? this.uncheckedAction('post', 'doesNotExist') : undefined;
    return this.shell(<TodoPage lists={await this.todos.lists(search)} actions={this.actions} failing={failing} />);
  }

  @hxAction('get', Search)
  async searchItems({ search }: Input<typeof Search>): Promise<Reply> {
    const address = search ? `${this.url}?${new URLSearchParams({ search })}` : this.url;
    return reply(<Lists lists={await this.todos.lists(search)} actions={this.actions} />).replaceUrl(address);
  }

  @hxAction('get', MoreItems)
  async moreItems(from: Input<typeof MoreItems>): Promise<Reply> {
    return reply(<Stretch stretch={await this.todos.stretch(from)} actions={this.actions} />);
  }

  @hxAction('post', NewItem, { form: 'page' })
  async createNewItem({ name }: Input<typeof NewItem>): Promise<Reply> {
    const item = await this.todos.add(name || 'New Item');
    // A search may have shown the item already, while this reply was being retried.
    return reply(this.#row(item))
      .remove(todoItem(item.id))
      .swap(this.actions.createNewItem.form().region, <NewItemForm actions={this.actions} />);
  }

  @hxAction('get', OneItem)
  async showRenameForm({ itemId }: Input<typeof OneItem>): Promise<Read> {
    return reply(<RenameForm item={await this.todos.find(itemId)} actions={this.actions} />);
  }

  @hxAction('post', EditItem, { form: 'showRenameForm' })
  async editItem({ itemId, newValue }: Input<typeof EditItem>): Promise<Reply> {
    return reply(this.#row(await this.todos.change(itemId, { name: newValue })));
  }

  @hxAction('post', OneItem)
  async markItemDone({ itemId }: Input<typeof OneItem>): Promise<Reply> {
    return this.#moved(await this.todos.change(itemId, { done: true }));
  }

  @hxAction('post', OneItem)
  async markItemNotDone({ itemId }: Input<typeof OneItem>): Promise<Reply> {
    return this.#moved(await this.todos.change(itemId, { done: false }));
  }

  @hxAction('delete', OneItem)
  async deleteItem({ itemId }: Input<typeof OneItem>): Promise<Reply> {
    await this.todos.delete(itemId);
    return reply().remove(todoItem(itemId));
  }

  @hxAction('get', OneItem)
  async showItemForm({ itemId }: Input<typeof OneItem>): Promise<Read> {
    return reply(<ItemForm item={await this.todos.find(itemId)} actions={this.actions} />);
  }

  @hxAction('put', SaveItem, { form: 'showItemForm' })
  async saveItem({ itemId, title, done }: Input<typeof SaveItem>): Promise<Reply> {
    const before = await this.todos.find(itemId);
    const item = await this.todos.change(itemId, { name: title, done });
    return (done === before.done ? reply().swap(todoItem(itemId), this.#row(item)) : this.#moved(item)).closeDialog();
  }

  @hxAction('get', OneItem)
  async showNotes({ itemId }: Input<typeof OneItem>): Promise<Read> {
    return reply(this.#notes(await this.todos.find(itemId)));
  }

  @hxAction('post', NewNote, { form: 'showNotes' })
  async addNote({ itemId, text }: Input<typeof NewNote>): Promise<Reply> {
    const item = await this.todos.addNote(itemId, text);
    return reply(this.#notes(item))
      .swap(todoItem(itemId), this.#row(item))
      .orRedirect(this.actions.showNotes.url({ itemId }));
  }

  private get todos(): TodoList {
    return this.services.todosOf(this.user.id);
  }

  #row(item: Todo): JSX.Element {
    return <TodoItem item={item} actions={this.actions} />;
  }

  #moved(item: Todo): Reply {
    return reply().remove(todoItem(item.id)).swap(listOf(item.done), this.#row(item), 'afterbegin');
  }

  async #notes(item: Todo): Promise<string> {
    return <NotesDialog item={item} notes={await this.todos.notesOn(item)} actions={this.actions} />;
  }
}
