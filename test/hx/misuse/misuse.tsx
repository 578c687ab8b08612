// Must not compile. A comment that starts with "error:" names the mistake on the next line, then what the compiler says.
import { ActionButton, formFor, Watch } from 'ringnet/components';
import {
  type Action,
  actionsOf,
  fromPage,
  HxActionView,
  HxComponent,
  HxDebugMixin,
  HxRouter,
  hxAction,
  hxComponent,
  hxEvent,
  type Input,
  type Read,
  type ReadAction,
  type Reply,
  region,
  reply,
  urlOf,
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

  // error: a form drawn by a method that does not exist -> the view has no method named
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

const Tow = z.object({
  gear: z.enum(['ring', 'bongo']),
  depth: z.number(),
  nets: z.array(z.object({ mesh: z.int() })),
});
const Odd = z.object({
  at: z.date().optional(),
  photo: z.file().optional(),
  grid: z.array(z.array(z.int())).optional(),
  tags: z.record(z.string(), z.string()).optional(),
});
const Offer = z.object({ gear: z.string(), mesh: z.int().optional() });
const Text = z.object({ text: z.string() });
const counted = hxEvent<{ total: number }>('counted');
const Exporter = (_: { action: ReadAction<typeof Tow> }) => '';

class Notes extends HxComponent {
  @hxAction('post', Text)
  add(_: Input<typeof Text>): Reply {
    return reply();
  }
}

class TowView extends HxActionView {
  static readonly path = '/cruises/:cruiseId/tows';

  @hxComponent(Notes)
  get notes(): Notes {
    return new Notes();
  }

  page() {
    const { actions } = this;
    const form = actions.save.form();
    const { Field, Rows } = formFor(form, { initial: { depth: 5, nets: [{ mesh: 202 }] } });
    // error: an initial value of the wrong type -> 'string' is not assignable to type 'number'
    formFor(form, { initial: { depth: 'deep' } });
    // error: an initial value for a field that a row lacks -> 'size' does not exist
    formFor(form, { initial: { nets: [{ size: 202 }] } });
    return (
      <main>
        <a href={actions.show.url()} {...actions.notes.add({ text: fromPage }, { trigger: ['load', counted] })}>
          <Field name="gear" options={['ring', { value: 'bongo', label: 'Bongo' }]} />
          <Rows name="nets" row={(row) => <Field name={`${row}.mesh`} options={[76, 202]} />} />
          <Field name="depth" optionsFrom={{ action: actions.offer, when: 'gear' }} suggest={actions.offer} />
          <Rows
            name="nets"
            row={(row) => <Field name="depth" optionsFrom={{ action: actions.offer, when: `${row}.mesh` }} />}
          />
          <Watch action={actions.show()} />
        </a>
        {/* error: the address of a write -> only a GET action that returns Read has an address */}
        <img alt="" src={actions.notes.add.url({ text: '' })} />
        {/* error: a write for a component that links to it -> 'is a GET action that returns Read'' is missing */}
        <Exporter action={actions.save} />
        {/* error: an option that the field would refuse -> '"sled"' is not assignable */}
        <Field name="gear" options={['sled']} />
        {/* error: text as an option for a number -> '"deep"' is not assignable */}
        <Field name="depth" options={['deep']} />
        {/* error: a field that a row lacks -> nets.\$\{number\}.size`' is not assignable */}
        <Rows name="nets" row={(row) => <Field name={`${row}.size`} />} />
        {/* error: rows of what is no list -> '"depth"' is not assignable to type '"nets"' */}
        <Rows name="depth" row={() => ''} />
        {/* error: a select that follows no field -> '"gears"' is not assignable */}
        <Field name="depth" optionsFrom={{ action: actions.offer, when: 'gears' }} />
        {/* error: a select that follows a field which its action does not take -> '"depth"' is not assignable */}
        <Field name="gear" optionsFrom={{ action: actions.offer, when: 'depth' }} />
        {/* error: options from a write -> 'is a GET action that returns Read'' is missing */}
        <Field name="depth" optionsFrom={{ action: actions.save, when: 'gear' }} />
        {/* error: suggestions from a write -> 'is a GET action that returns Read'' is missing */}
        <Field name="depth" suggest={actions.save} />
        {/* error: a write that is watched -> 'is a GET action that returns Read'' is missing */}
        <Watch action={actions.notes.add({ text: '' })} />
        {/* error: a date as a value -> only text, numbers, booleans, lists and plain objects can travel */}
        <b {...actions.odd({ at: new Date() })} />
        {/* error: a file as a value -> only text, numbers, booleans, lists and plain objects can travel */}
        <b {...actions.odd({ photo: new File([], '') })} />
        {/* error: a list of lists as a value -> a list of lists cannot travel */}
        <b {...actions.odd({ grid: [[1]] })} />
        {/* error: a record as a value -> a record cannot travel */}
        <b {...actions.odd({ tags: { a: 'b' } })} />
        {/* error: a bound form spread as attributes -> spread form.attributes, or draw it with formFor */}
        <form {...form} />
        {/* error: an action spread without being called -> call the action, then spread what it gives */}
        <b {...actions.show} />
        {/* error: a bound form as a button's action -> 'BoundForm<.*' is missing the following properties */}
        <ActionButton action={form}>Save</ActionButton>
        {/* error: a listener for an event named in a string -> '"countd from:body"' is not assignable */}
        <b {...actions.show({}, { trigger: 'countd from:body' })} />
        {/* error: an action that a component lacks -> 'remove' does not exist */}
        <b {...actions.notes.remove()} />
        {/* error: a mistyped value for a component's action -> 'number' is not assignable to type 'string' */}
        <b {...actions.notes.add({ text: 1 })} />
      </main>
    );
  }

  @hxAction('get')
  show(): Read {
    return reply();
  }

  @hxAction('get', Offer)
  offer(_: Input<typeof Offer>): Read {
    return reply();
  }

  @hxAction('post', Tow, { form: 'show' })
  save(_: Input<typeof Tow>): Reply {
    // error: an event named in a string -> declare the event with hxEvent\(\)
    reply().trigger('countd');
    // error: an event's detail of the wrong type -> 'string' is not assignable to type 'number'
    reply().trigger(counted, { total: '1' });
    return reply().trigger(counted, { total: 1 });
  }

  // error: a form drawn by a write -> a form is drawn by a GET action that returns Read
  @hxAction('post', Odd, { form: 'save' })
  odd(_: Input<typeof Odd>): Reply {
    return reply();
  }

  // error: a write that claims to be a read -> a write returns Reply, not Read
  @hxAction('delete')
  clear(): Read {
    return reply();
  }
}

urlOf(TowView, { cruiseId: 1 });
// error: another view's actions without its path's parameters -> params: Record<"cruiseId"
actionsOf(TowView);
// error: another view's actions with the wrong parameters -> 'cruise' does not exist in type .*cruiseId
actionsOf(TowView, { cruise: 1 });
// error: a link without the path's parameters -> params: Record<"cruiseId"
urlOf(TowView);
// error: a link with the wrong parameters -> 'towId' does not exist in type .*cruiseId
urlOf(TowView, { cruiseId: 1, towId: 2 });
// error: a link to a view whose path could be anything -> declare it as static readonly path
urlOf(NetView);
