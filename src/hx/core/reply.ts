import type { Readable } from 'node:stream';
import { runsScript } from '../html/attributes.js';
import { strings } from '../html/markup.js';
import { CLOSE_DIALOG_EVENT } from '../wire.js';
import { type ActionAttributes, callOf, plainUrl } from './attributes.js';
import { HxError } from './error.js';
import { type HxEvent, hxEvent } from './event.js';
import type { Region, SwapStyle } from './region.js';
import type { Refused, Strict } from './strict.js';

export interface Download {
  name: string;
  /** A media type, such as `text/csv`. */
  type: string;
  body: string | Buffer | Readable;
  /** Shows the file instead of saving it. Only for types that cannot run a script. */
  inline?: boolean;
}

export interface ReplyParts {
  readonly html?: JSX.Element | undefined;
  readonly swaps?: readonly { region: Region; html: JSX.Element; style: SwapStyle }[];
  readonly retarget?: { region: Region; style: SwapStyle };
  readonly events?: Readonly<Record<string, object>>;
  readonly pushUrl?: string;
  readonly replaceUrl?: string;
  readonly fallbackUrl?: string;
  readonly fallbackPage?: boolean;
  readonly redirect?: string;
  readonly refresh?: boolean;
  readonly download?: Download;
  readonly next?: string;
}

export let partsOf: (reply: Reply) => ReplyParts;

/**
 * What an action answers. Each method gives a new reply, so they chain in any order.
 * @example clear(): Reply { return reply().remove(list).trigger(cleared); }
 */
export class Reply {
  readonly #parts: ReplyParts;

  static {
    partsOf = (reply) => reply.#parts;
  }

  constructor(parts: ReplyParts) {
    this.#parts = parts;
  }

  /**
   * Also changes another region, out of band.
   * @example reply().remove(todoItem(7)).swap(doneItems, <TodoItem item={item} />, 'afterbegin')
   */
  swap(region: Region, html: JSX.Element, style: SwapStyle = 'outerHTML'): Reply {
    return this.#with({ swaps: [...(this.#parts.swaps ?? []), { region, html, style }] });
  }

  /** @example reply().remove(todoItem(7)) */
  remove(region: Region): Reply {
    return this.swap(region, '', 'delete');
  }

  /**
   * Puts the fragment somewhere other than the target that the caller named.
   * @example reply(<Receipt />).retarget(checkout, 'innerHTML')
   */
  retarget(region: Region, style: SwapStyle = 'outerHTML'): Reply {
    return this.#with({ retarget: { region, style } });
  }

  /** @deprecated Nothing ties a string to its listeners. Declare the event with `hxEvent()`. */
  trigger(name: Strict<Refused<'declare the event with hxEvent()'>, string>, detail?: object): Reply;
  /**
   * Fires a DOM event after the swap. It bubbles to `body` even if the caller has left the page.
   * @example reply().trigger(cartChanged, { items: 3 })
   */
  trigger<Detail extends object = object>(
    event: HxEvent<Detail>,
    ...detail: object extends Detail ? [detail?: NoInfer<Detail>] : [detail: NoInfer<Detail>]
  ): Reply;
  trigger(event: any, detail: object = {}): Reply {
    return this.#with({ events: { ...this.#parts.events, [event.name ?? event]: detail } });
  }

  /** @example reply().swap(todoItem(7), <TodoItem item={item} />).closeDialog() */
  closeDialog(): Reply {
    return this.trigger(hxEvent(CLOSE_DIALOG_EVENT));
  }

  /**
   * Adds an address to the history. A browser without JavaScript is sent there.
   * @example reply(<Results />).pushUrl('/records?sort=date')
   */
  pushUrl(url: string): Reply {
    return this.#with({ pushUrl: url });
  }

  /** @example reply(<Results />).replaceUrl('/todos?search=nets') */
  replaceUrl(url: string): Reply {
    return this.#with({ replaceUrl: url });
  }

  /**
   * Says where a browser without JavaScript goes next, if not back to the view's page.
   * @example reply(<NoteForm />).orRedirect(this.actions.showNotes.url({ itemId }))
   */
  orRedirect(url: string): Reply {
    return this.#with({ fallbackUrl: url });
  }

  /**
   * Shows a write's fragment as a page to a browser without JavaScript, for an outcome that no address would show.
   * @example reply(<Report report={report} />).orPage()
   */
  orPage(): Reply {
    return this.#with({ fallbackPage: true });
  }

  /**
   * Keeps a `<Watch>` going, with the call to make next. Its values say what the page has once this reply is in it.
   * @example reply().swap(tows, <Tows tows={added} />, 'beforeend').watch(this.actions.watchTows({ since: latestId }))
   */
  watch(next: ActionAttributes): Reply {
    const call = callOf(next);
    if (call.verb !== 'get') throw new Error(`"${call.name}" writes, so it cannot be watched.`);
    return this.#with({ next: plainUrl({ ...call, url: '' }) });
  }

  #with(parts: ReplyParts): Reply {
    return new Reply({ ...this.#parts, ...parts });
  }
}

/**
 * Answers with a fragment for the caller's target. With no fragment the target stays as it is, and with
 * no swaps either the answer is 204 No Content.
 *
 * @example
 * return reply(<TodoItem item={item} />);
 */
export const reply = (html?: JSX.Element): Reply => new Reply({ html });

/**
 * Sends the browser to another page.
 * @example return redirect('/missions');
 */
export function redirect(url: string): Reply {
  if (strings.areText && runsScript(url)) throw new HxError('That address does not lead to a page.');
  return new Reply({ redirect: url });
}

/**
 * Reloads the page.
 * @example return refresh();
 */
export const refresh = (): Reply => new Reply({ refresh: true });

/**
 * Sends a file to save.
 * @example return download({ name: 'records.csv', type: 'text/csv', body: stream });
 */
export const download = (file: Download): Reply => new Reply({ download: file });
