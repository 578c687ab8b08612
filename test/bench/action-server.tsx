// Serves one to-do item, through `ringnet/hx` or, given "constant", as the same bytes from Koa's router alone.
import Router from '@koa/router';
import Koa from 'koa';
import { TodoItem } from '../../components/todo/item.js';
import { actionsOf, HxActionView, HxRouter, hxAction, region, reply } from '../../src/hx/index.js';
import { OneItem } from '../../src/todos/todo.js';
import { TodoView } from '../../src/views/todo-view.js';

const actions = actionsOf(TodoView);
const name = 'Rinse the 202 µm net & label the jars';

const items = {
  full: (id) => (
    <TodoItem
      item={{ id, name, done: false, noteCount: 2, position: 1766620000000, version: 1766620000000 }}
      actions={actions}
    />
  ),
  plain(id) {
    const target = region(`item-${id}`);
    return (
      <li id={target.id}>
        <input type="checkbox" {...actions.markItemDone({ itemId: id }, { target, swap: 'outerHTML' })} />
        <span safe>{name}</span>
      </li>
    );
  },
};
const [item, isConstant] = [items[process.argv[2]], process.argv[3] === 'constant'];

class ItemView extends HxActionView {
  static path = '/todos';
  page = () => '';

  @hxAction('get', OneItem)
  showItem({ itemId }) {
    return reply(item(itemId));
  }
}

// Through a buffer, so that it is one flat string, as a literal would be.
const constant = Buffer.from(item(7)).toString();
const headers = { Vary: 'HQ-HX-Action, HX-Request', 'Cache-Control': 'no-store' };
const router = isConstant
  ? new Router().get('/todos', (ctx) => {
      ctx.set(headers);
      ctx.body = constant;
    })
  : new HxRouter().mount(ItemView);
const app = new Koa().use(router.routes());
const server = app.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
