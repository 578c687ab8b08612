import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { formFor } from '../../components/ui/index.js';
import { HxActionView, HxComponent, HxError, HxRouter, hxAction, hxComponent, reply } from '../../src/hx/index.js';
import { testClient } from '../../src/hx/testing.js';
import { hxApp } from '../support/hx-app.js';

class Pager extends HxComponent {
  @hxAction('get', z.object({ page: z.int() }))
  turn({ page }) {
    return reply(
      <a id={this.region('next').id} href={this.actions.turn.url({ page: page + 1 })}>
        Next
      </a>,
    );
  }
}

class Notes extends HxComponent {
  constructor(private readonly notes: string[]) {
    super();
  }

  @hxComponent(Pager)
  get pager() {
    return new Pager();
  }

  override guard() {
    if (this.ctx.get('Locked')) throw new HxError('The notes are locked.', { status: 403 });
  }

  @hxAction('get')
  show() {
    const { Form, Field } = formFor(this.actions.add.form());
    return reply(
      <Form>
        <Field name="text" />
      </Form>,
    );
  }

  @hxAction('post', z.object({ text: z.string().min(1) }), { form: 'show' })
  add({ text }) {
    return reply(`${this.notes.push(text)} notes`);
  }
}

const notes = { tow: [], net: [] };

class TowView extends HxActionView {
  static readonly path = '/tows/:towId';

  @hxComponent(Notes)
  get towNotes() {
    return new Notes(notes.tow);
  }

  @hxComponent(Notes)
  get netNotes() {
    return new Notes(notes.net);
  }

  @hxComponent(Pager, { prefix: false })
  get pager() {
    return new Pager();
  }

  page() {
    return <i {...this.actions.netNotes.add({ text: 'Torn' })} />;
  }
}

const { page, actions, unchecked } = testClient(TowView, hxApp(TowView), { params: { towId: 7 } });

test("a component's action is called by the same header, at its view's address", async () => {
  assert.match((await page()).html, /hq-hx-action="netNotes\.add".*hx-post="\/tows\/7"/);
});

test('a component that is held twice keeps the two apart, and each write happens once', async () => {
  const headers = { 'Idempotency-Key': 'one' };
  for (const _ of [1, 2]) assert.is((await actions.netNotes.add({ text: 'Torn' }, { headers })).html, '1 notes');
  await actions.towNotes.add({ text: 'Calm' });
  assert.equal(notes, { tow: ['Calm'], net: ['Torn'] });
});

test("a refused form comes back from its own holding's action", async () => {
  const { status, html } = await actions.netNotes.add({ text: '' });
  assert.is(status, 422);
  assert.match(html, /^<form id="netNotes-add-7-form".*This field is required\./);
});

test('a component holds another, whose regions and addresses are its own', async () => {
  assert.is(
    (await actions.towNotes.pager.turn({ page: 1 })).html,
    '<a id="towNotes-pager-next" href="/tows/7?_hq-hx-action=towNotes.pager.turn&amp;page=2">Next</a>',
  );
});

test("a component's guard covers the components that it holds, and no others", async () => {
  const locked = { headers: { Locked: 'yes' } };
  assert.is((await actions.towNotes.add({ text: 'x' }, locked)).status, 403);
  assert.is((await actions.towNotes.pager.turn({ page: 1 }, locked)).status, 403);
  assert.is((await actions.pager.turn({ page: 1 }, locked)).status, 200);
});

test('without its prefix, an action has its bare name on the wire', async () => {
  assert.match((await unchecked('turn', { page: 1 })).html, '_hq-hx-action=turn&amp;page=2');
});

test('nothing else of a component can be called', async () => {
  for (const name of ['add', 'towNotes', 'towNotes.guard', 'towNotes.region', 'towNotes.notes.push']) {
    assert.is((await unchecked(name)).status, 403, name);
  }
});

test('two actions with one name stop the start', () => {
  class Clash extends TowView {
    @hxComponent(Pager, { prefix: false })
    get another() {
      return new Pager();
    }
  }
  assert.throws(() => new HxRouter().mount(Clash), /two actions named "turn"/);
});

test.run();
