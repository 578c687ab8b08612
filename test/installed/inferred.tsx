// Exports whatever the package's functions give, with no annotation. It must compile with `declaration` on.
import { createKit, formFor, opens } from 'ringnet/components';
import { actionsOf, HxActionView, HxDebugMixin, hxAction, type Input, region, reply } from 'ringnet/hx';
import { testClient } from 'ringnet/hx/testing';
import { z } from 'zod';

export const Net = z.object({ name: z.string() });
export const list = region('list');

export class InferredView extends HxDebugMixin(HxActionView) {
  static path = '/';

  page() {
    return <p />;
  }

  @hxAction('post', Net)
  add(_: Input<typeof Net>) {
    return reply();
  }

  @hxAction('delete')
  async clear() {
    return reply();
  }
}

export const Debuggable = HxDebugMixin(HxActionView);
export const actions = actionsOf(InferredView);
export const { add, clear } = actions;
export const call = add({ name: 'Bongo' });
export const form = add.form();
export const field = form.field('name');
export const error = add.invalid('Taken.');
export const components = formFor(form);
export const { Form, FormDialog, Field } = components;
export const kit = createKit();
export const { formFor: ownFormFor, Dialog, StaticDialog, Layout, HxTemplates } = kit;
export const opener = opens(list);
export const client = testClient(InferredView, 'http://127.0.0.1');
export const page = client.page();
