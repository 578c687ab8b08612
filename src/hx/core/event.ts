declare const carries: unique symbol;

/**
 * An event that a reply fires and an element listens for. Only `hxEvent()` makes one.
 * @example const Count = ({ changed }: { changed: HxEvent }) => <b {...actions.count({}, { trigger: changed })} />;
 */
export interface HxEvent<Detail extends object = object> {
  readonly name: string;
  readonly [carries]: Detail;
}

/**
 * Declares an event. The reply and its listeners share this one value, so neither can misspell it.
 * @example const cartChanged = hxEvent<{ items: number }>('cart-changed');
 */
export function hxEvent<Detail extends object = object>(name: string): HxEvent<Detail> {
  if (!/^[A-Za-z][\w:-]*$/.test(name)) {
    throw new Error(`"${name}" cannot be an event's name: start with a letter, then use letters, digits, "-" and ":".`);
  }
  return { name } as HxEvent<Detail>;
}
