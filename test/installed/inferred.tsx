// Exports whatever the package's functions give, with no annotation. It must compile with `declaration` on.
import { createKit, formFor, opens } from 'ringnet/components';
import {
  actionsOf,
  HxActionView,
  HxComponent,
  HxDebugMixin,
  hxAction,
  hxComponent,
  hxEvent,
  type Input,
  type Read,
  region,
  reply,
} from 'ringnet/hx';
import { testClient } from 'ringnet/hx/testing';
import { z } from 'zod';

export const Net = z.object({ name: z.string(), jars: z.array(z.object({ ml: z.int() })).optional() });
export const list = region('list');

export const changed = hxEvent<{ nets: number }>('changed');

export class Pager extends HxComponent {
  @hxAction('get', Net)
  turn(_: Input<typeof Net>): Read {
    return reply();
  }
}

export class InferredView extends HxDebugMixin(HxActionView) {
  static readonly path = '/';

  @hxComponent(Pager)
  get pager() {
    return new Pager();
  }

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
export const { add, clear, pager } = actions;
export const { turn } = pager;
export const call = add({ name: 'Bongo' });
export const form = add.form();
export const field = form.field('name');
export const error = add.invalid('Taken.');
export const components = formFor(form);
export const { Form, FormDialog, Field, Rows, current } = components;
export const kit = createKit();
export const { formFor: ownFormFor, Dialog, StaticDialog, Layout, HxTemplates } = kit;
export const opener = opens(list);
export const client = testClient(InferredView, 'http://127.0.0.1');
export const page = client.page();
