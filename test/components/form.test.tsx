import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';
import { createKit, formFor } from '../../components/ui/index.js';
import { actionsOf, HxActionView, hxAction, type Input, reply } from '../../src/hx/index.js';
import { testClient } from '../../src/hx/testing.js';
import { hxApp } from '../support/hx-app.js';

const Tow = z.object({
  id: z.int(),
  meshSize: z.enum(['76', '202']).default('202'),
  depth: z.number().meta({ title: 'Depth (m)', description: 'At the start.' }),
  rinsed: z.boolean(),
  secret: z.string(),
});

class TowView extends HxActionView {
  static path = '/';

  page() {
    const forms = [1, 2].map((id) => {
      const { Form, Field } = formFor(this.actions.save.form({ id }), { initial: { depth: id * 100, rinsed: true } });
      return (
        <Form>
          <Field name="meshSize" />
          <Field name="depth" attributes={{ placeholder: 'deep' }} trailing={<i>m</i>} />
          <Field name="rinsed" />
          <Field name="secret" type="password" />
        </Form>
      );
    });
    return <>{forms.map((form) => [form, '\n'])}</>;
  }

  @hxAction('post', Tow, { form: 'page' })
  save(_: Input<typeof Tow>) {
    return reply();
  }
}

const client = testClient(TowView, hxApp(TowView));

test('labels, help and controls come from the schema', async () => {
  const { html } = await client.page();
  assert.match(html, /<label for="save-1-form-meshSize".*?>Mesh size<.*<option value="202" selected>/);
  assert.match(html, />Depth \(m\)<.*value="100".*placeholder="deep"\/><i>m<\/i>.*>At the start\.</);
  assert.match(html, /type="checkbox"[^>]* checked/);
});

test('only the form that failed keeps what was typed, and never a password', async () => {
  const typed = { _form: 'save-2-form', id: 2, meshSize: '76', depth: '"1,5"', rinsed: false, secret: 'hunter2' };
  const { status, html } = await client.unchecked('save', typed);
  const [first, second] = html.split('\n');
  assert.is(status, 422);
  assert.match(first, 'value="100"');
  assert.match(second, /"76" selected.*value="&#34;1,5&#34;"[^>]*aria-invalid="true".*Enter a number\./);
  assert.not.match(second, /checked|hunter2/);
});

test('an error at a field that the form does not show is shown for the form', async () => {
  const { html } = await client.unchecked('save', { _form: 'save-1-form', id: 'one', depth: 1, secret: '' });
  assert.match(html, /role="alert".*Enter a number\./);
});

test('a required field that the form leaves out is named', async () => {
  const { html } = await client.unchecked('save', { _form: 'save-1-form', depth: 1, secret: '' });
  assert.match(html, /role="alert".*>id: This field is required\./);
});

test('a renderer can be replaced for the app, for a form and for a field', () => {
  const named = (name) => (parts) => `${name}:${parts.field.name}`;
  const kit = createKit({ field: named('app') });
  const form = actionsOf(TowView).save.form();
  assert.is(kit.formFor(form).Field({ name: 'depth' }), 'app:depth');
  const { Field } = kit.formFor(form, { field: named('form') });
  assert.is(Field({ name: 'depth' }), 'form:depth');
  assert.is(Field({ name: 'depth', render: named('field') }), 'field:depth');
});

test("an app's own frame is used by every dialog, the error dialog too", () => {
  const kit = createKit({
    dialog: ({ title, subtitle, buttons }) => (
      <>
        [{title}|{subtitle}|{buttons}]
      </>
    ),
  });
  const { FormDialog } = kit.formFor(actionsOf(TowView).save.form());
  const dialog = FormDialog({ title: 'Tow', subtitle: 'HL_02', size: 'lg', saveLabel: 'Log', cancelLabel: 'Leave' });
  assert.match(dialog, /data-size="lg".*\[Tow\|HL_02\|.*>Log<.*>Leave</);
  assert.match(kit.HxTemplates(), '[That did not work|');
});

test.run();
