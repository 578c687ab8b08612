/**
 * How a fragment changes its region.
 * @example const style: SwapStyle = isNewest ? 'afterbegin' : 'beforeend';
 */
export type SwapStyle =
  | 'innerHTML'
  | 'outerHTML'
  | 'innerMorph'
  | 'outerMorph'
  | 'textContent'
  | 'beforebegin'
  | 'afterbegin'
  | 'beforeend'
  | 'afterend'
  | 'delete'
  | 'none';

declare const declared: unique symbol;

/**
 * A part of a page that replies may change. Only `region()` makes one.
 * @example const todoItem = (id: number): Region => region(`item-${id}`);
 */
export interface Region {
  readonly id: string;
  readonly selector: string;
  readonly [declared]: true;
}

/**
 * Declares a target. The element and whatever aims at it share this one value, so they cannot drift apart.
 *
 * @example
 * const todoItem = (id: number) => region(`item-${id}`);
 * <li id={todoItem(7).id} />
 */
export function region(id: string): Region {
  if (!/^[A-Za-z][\w-]*$/.test(id)) {
    throw new Error(`"${id}" cannot be a region's id: start with a letter, then use letters, digits, "-" and "_".`);
  }
  return { id, selector: `#${id}` } as Region;
}
