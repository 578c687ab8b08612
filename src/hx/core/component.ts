import type { Context } from 'koa';
import { holdings } from './members.js';
import { type Region, region } from './region.js';
import type { Reply } from './reply.js';
import type { Actions, HxActionView } from './view.js';

interface Place {
  readonly view: HxActionView;
  readonly holders: readonly string[];
}

const places = new WeakMap<object, Place>();

/**
 * A reusable piece of a page, with actions of its own. A view, or another component, holds it with `@hxComponent`.
 *
 * @example
 * class Counter extends HxComponent {
 *   render(count = 0) {
 *     const target = this.region('button');
 *     return <button id={target.id} {...this.actions.add({ count }, { swap: 'outerHTML' })}>{count}</button>;
 *   }
 *
 *   \@hxAction('post', Count)
 *   add({ count }: Input<typeof Count>): Reply {
 *     return reply(this.render(count + 1));
 *   }
 * }
 */
export abstract class HxComponent {
  /** Runs before each of its actions, after the view's guard. To stop there, throw an `HxError` or return a reply. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a guard that only throws returns nothing
  guard(): Reply | void | Promise<Reply | void> {}

  get actions(): Actions<this, keyof HxComponent> {
    return this.#place.holders.reduce((actions: any, key) => actions[key], this.view.actions);
  }

  /** A region of this holding alone, so that a view can hold the same component twice. */
  region(name: string): Region {
    return region([...this.#place.holders, name].join('-'));
  }

  get view(): HxActionView {
    return this.#place.view;
  }

  get ctx(): Context {
    return this.view.ctx;
  }

  get #place(): Place {
    const place = places.get(this);
    if (!place) throw new Error(`A ${this.constructor.name} works once a getter marked @hxComponent has returned it.`);
    return place;
  }
}

/**
 * Marks a getter as holding a component, which it makes once for each request that needs it. Its actions are then
 * `actions.notes.add` in templates, and `notes.add` on the wire; with `{ prefix: false }`, `add` on the wire.
 *
 * @example
 * \@hxComponent(Notes)
 * get notes(): Notes {
 *   return new Notes(this.store);
 * }
 */
export function hxComponent<Component extends HxComponent>(
  Component: new (...args: never) => Component,
  { prefix = true } = {},
) {
  return <Holder extends object, Made extends Component>(
    make: (this: Holder) => Made,
    { name }: ClassGetterDecoratorContext<Holder, Made> & { name: string; static: false; private: false },
  ): ((this: Holder) => Made) => {
    const made = new WeakMap<Holder, Made>();
    function get(this: Holder): Made {
      const known = made.get(this);
      if (known) return known;
      const component = make.call(this);
      if (places.has(component)) throw new Error(`The getter ${name} must make a new ${Component.name} each time.`);
      const { view, holders } = places.get(this) ?? { view: this as unknown as HxActionView, holders: [] };
      places.set(component, { view, holders: [...holders, name] });
      made.set(this, component);
      return component;
    }
    holdings.set(get, { Component, prefix });
    return get;
  };
}
