// Must not compile. A comment that starts with "error:" names the mistake on the next line, then what the compiler says.
import { formFor } from 'ringnet/components';
import {
  type Action,
  HxActionView,
  HxDebugMixin,
  HxRouter,
  hxAction,
  type Input,
  type Reply,
  region,
  reply,
} from 'ringnet/hx';
import { testClient } from 'ringnet/hx/testing';
import { z } from 'zod';

const Rename = z.object({ id: z.coerce.number(), name: z.string(), urgent: z.boolean().optional() });
const row = region('row');

const Row = (_: { actions: { renameNet: Action<typeof Rename> } }) => '';
const Remover = (_: { actions: { rename: Action<{ id: string }> } }) => '';

class NetView extends HxDebugMixin(HxActionView) {
  static path = '/nets';

  constructor(readonly mesh: number) {
    super();
  }

  page() {
    const { actions } = this;
    const { Field } = formFor(actions.rename.form({ id: 1 }));
    return (
      <main>
        <a {...actions.rename({ id: 1, name: 'Bongo' }, { target: row, swap: 'outerHTML' })} href="/">
          <Field name="name" />
        </a>
        {/* error: an unknown action -> 'remove' does not exist */}
        <b {...actions.remove()} />
        {/* error: a renamed action that a component still asks for -> 'renameNet' is missing */}
        <Row actions={actions} />
        {/* error: a component that asks for other values -> 'string' is not assignable|'name' is missing */}
        <Remover actions={actions} />
        {/* error: a member that is no action -> not callable */}
        <b {...actions.mesh()} />
        {/* error: no values -> Expected 1-2 arguments */}
        <b {...actions.rename()} />
        {/* error: a missing value -> 'name' is missing */}
        <b {...actions.rename({ id: 1 })} />
        {/* error: an extra value -> 'colour' does not exist */}
        <b {...actions.rename({ id: 1, name: '', colour: 'red' })} />
        {/* error: a value for an action that takes none -> 'id' does not exist */}
        <b {...actions.clear({ id: 1 })} />
        {/* error: a mistyped value, though its field coerces -> 'string' is not assignable to type 'number' */}
        <b {...actions.rename({ id: '1', name: '' })} />
        {/* error: a mistyped value given to a form -> 'number' is not assignable to type 'string' */}
        <form {...actions.rename.form({ name: 1 }).attributes} />
        {/* error: a form field that the schema lacks -> '"title"' is not assignable */}
        <Field name="title" />
        {/* error: an undeclared target -> 'string' is not assignable to type 'Region' */}
        <b {...actions.clear({}, { target: '#row' })} />
        {/* error: a made-up region -> is missing in type */}
        <b {...actions.clear({}, { target: { id: 'row', selector: '#row' } })} />
        {/* error: a misspelt trigger -> type 'Trigger.{0,12}'. Did you mean '"click"' */}
        <b {...actions.clear({}, { trigger: 'clik' })} />
        {/* error: a wrong swap style -> '"outerHtml"' is not assignable */}
        <b {...actions.clear({}, { swap: 'outerHtml' })} />
      </main>
    );
  }

  @hxAction('post', Rename)
  rename({ name }: Input<typeof Rename>): Reply {
    // error: an error at a field that the schema lacks -> '"title"' is not assignable
    if (!name) throw this.actions.rename.invalid('Taken.', 'title');
    // error: an out-of-band swap to an undeclared region -> not assignable to parameter of type 'Region'
    reply().swap('#row', '');
    // error: a wrong out-of-band swap style -> '"append"' is not assignable
    return reply().swap(row, '', 'append');
  }

  @hxAction('delete')
  clear() {
    return reply();
  }

  // error: a parameter of another type than the schema's -> Unable to resolve signature of method decorator
  @hxAction('post', Rename)
  mistyped(_: { id: string; name: string; urgent?: boolean }) {
    return reply();
  }

  // error: a parameter that leaves out part of the schema -> Unable to resolve signature of method decorator
  @hxAction('post', Rename)
  narrower(_: { id: number }) {
    return reply();
  }

  // error: a parameter with no schema -> Unable to resolve signature of method decorator
  @hxAction('post')
  unparsed(_: { id: number }) {
    return reply();
  }

  // error: an action that gives no reply -> Unable to resolve signature of method decorator
  @hxAction('get')
  silent() {
    return 'text';
  }

  // error: a form drawn by a method that does not exist -> Unable to resolve signature of method decorator
  @hxAction('post', Rename, { form: 'renameForm' })
  formless(_: Input<typeof Rename>) {
    return reply();
  }
}

// error: a view mounted without its services -> Expected 2 arguments
new HxRouter().mount(NetView);

const client = testClient(NetView, 'http://localhost');
client.actions.rename({ id: 1, name: 'Bongo' });
// error: a test of an unknown action -> 'remove' does not exist
client.actions.remove();
// error: a test with a mistyped value -> 'number' is not assignable to type 'string'
client.actions.rename({ id: 1, name: 2 });
