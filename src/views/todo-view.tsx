import { TodoItem } from '../../components/todo/item.js';
import { ItemForm, RenameForm } from '../../components/todo/item-form.js';
import { Lists, Stretch } from '../../components/todo/lists.js';
import { TickForms, TodoPage } from '../../components/todo/page.js';
import { listOf, todoItem, todoLists } from '../../components/todo/regions.js';
import { words } from '../../components/todo/words.js';
import { hxAction, hxComponent, type Input, type Read, type Reply, reply } from '../hx/index.js';
import {
  DeleteItem,
  EditItem,
  MoreItems,
  MoveItem,
  NewItem,
  OneItem,
  SaveItem,
  Search,
  type Todo,
  WatchItems,
} from '../todos/todo.js';
import type { TodoList } from '../todos/todo-list.js';
import { RingnetView } from './ringnet-view.js';
import { TodoNotes } from './todo-notes.js';

export class TodoView extends RingnetView {
  static readonly path = '/todos';
  protected readonly title = words.title();

  async page(): Promise<string> {
    const { search } = await this.parse(Search);
    const failing = this.dev ? this.uncheckedAction('post', 'doesNotExist') : undefined;
    const page = <TodoPage lists={await this.todos.lists(search)} actions={this.actions} failing={failing} />;
    return this.shell(page, { scripts: ['todos.js'] });
  }

  override frame(fragment: JSX.Element): JSX.Element {
    return super.frame(
      <>
        {fragment}
        <TickForms actions={this.actions} />
      </>,
    );
  }

  @hxComponent(TodoNotes, { prefix: false })
  get notes(): TodoNotes {
    return new TodoNotes(this.todos, (item) => this.#row(item));
  }

  @hxAction('get', Search)
  async searchItems({ search }: Input<typeof Search>): Promise<Reply> {
    const address = search ? `${this.url}?${new URLSearchParams({ search })}` : this.url;
    return reply(await this.#lists(search)).replaceUrl(address);
  }

  @hxAction('get', MoreItems)
  async moreItems(from: Input<typeof MoreItems>): Promise<Reply> {
    return reply(<Stretch stretch={await this.todos.stretch(from)} actions={this.actions} />);
  }

  @hxAction('get', WatchItems)
  async watchItems({ since, search }: Input<typeof WatchItems>): Promise<Read> {
    const changes = await this.todos.changesSince(since);
    if (!changes) return reply().swap(todoLists, await this.#lists(search));
    return changes.deletedIds
      .reduce((answer, id) => answer.remove(todoItem(id)), this.#placed(changes.changed))
      .watch(this.actions.watchItems({ since: changes.version, search }));
  }

  @hxAction('post', NewItem, { form: 'page', mayWait: true })
  async createNewItem({ name }: Input<typeof NewItem>): Promise<Reply> {
    return reply(this.#row(await this.todos.add(name || words.unnamed())));
  }

  @hxAction('get', OneItem)
  async showRenameForm({ itemId }: Input<typeof OneItem>): Promise<Read> {
    return reply(<RenameForm item={await this.todos.find(itemId)} actions={this.actions} />);
  }

  @hxAction('post', EditItem, { form: 'showRenameForm', mayWait: true })
  async editItem({ itemId, newValue, was }: Input<typeof EditItem>): Promise<Reply> {
    return reply(this.#row(await this.todos.change(itemId, { name: newValue }, was))).retarget(todoItem(itemId));
  }

  @hxAction('post', OneItem, { mayWait: true })
  async markItemDone({ itemId }: Input<typeof OneItem>): Promise<Reply> {
    return this.#placed([await this.todos.change(itemId, { done: true })]);
  }

  @hxAction('post', OneItem, { mayWait: true })
  async markItemNotDone({ itemId }: Input<typeof OneItem>): Promise<Reply> {
    return this.#placed([await this.todos.change(itemId, { done: false })]);
  }

  @hxAction('post', MoveItem, { mayWait: true })
  async moveItem({ itemId, side, otherId }: Input<typeof MoveItem>): Promise<Reply> {
    return this.#placed(await this.todos.move(itemId, side, otherId));
  }

  @hxAction('delete', DeleteItem, { mayWait: true })
  async deleteItem({ itemId, was }: Input<typeof DeleteItem>): Promise<Reply> {
    await this.todos.delete(itemId, was);
    return reply().remove(todoItem(itemId));
  }

  @hxAction('get', OneItem)
  async showItemForm({ itemId }: Input<typeof OneItem>): Promise<Read> {
    return reply(<ItemForm item={await this.todos.find(itemId)} actions={this.actions} />);
  }

  @hxAction('put', SaveItem, { form: 'showItemForm' })
  async saveItem({ itemId, title, done, was }: Input<typeof SaveItem>): Promise<Reply> {
    return this.#placed([await this.todos.change(itemId, { name: title, done }, was)]).closeDialog();
  }

  private get todos(): TodoList {
    return this.services.todosOf(this.user.id);
  }

  async #lists(search: string): Promise<string> {
    return <Lists lists={await this.todos.lists(search)} actions={this.actions} />;
  }

  #row(item: Todo): JSX.Element {
    return <TodoItem item={item} actions={this.actions} />;
  }

  /** Each at the top of its list, from where the page's script takes it to its position. */
  #placed(items: readonly Todo[]): Reply {
    return items.reduce(
      (answer, item) => answer.remove(todoItem(item.id)).swap(listOf(item.done), this.#row(item), 'afterbegin'),
      reply(),
    );
  }
}
