import { type Children, contentToString } from '@kitajs/html';

/**
 * What a plain string means. It is text once the program has loaded `ringnet/html`, its JSX runtime. Until then it is
 * HTML, as 1.0.0 had it. The switch is the whole program's, since `reply` and the kit cannot see who calls them.
 */
export const strings = { areText: false };

/** HTML that is known to be HTML. It has a string's methods, as Kita's types say of an element. */
export class Markup {
  constructor(readonly html: string) {}

  get length(): number {
    return this.html.length;
  }

  toString(): string {
    return this.html;
  }

  valueOf(): string {
    return this.html;
  }

  toJSON(): string {
    return this.html;
  }
}
// Not `extends String`, which makes each element several times dearer.
Object.setPrototypeOf(Markup.prototype, String.prototype);

/**
 * Markup to write as it stands. It is the only way for a string to become HTML, so never give it a user's text.
 * @example <article>{raw(sanitisedHtml)}</article>
 */
export const raw = (html: string): JSX.Element => new Markup(html) as any;

const SPECIAL = /[&<]/;
const escapeText = (text: string): string =>
  SPECIAL.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text;

/** The HTML of an element, of text, or of any list or promise of them. */
export function htmlOf(content: Children, ofText = escapeText): string | Promise<string> {
  if (typeof content === 'string') return strings.areText ? ofText(content) : content;
  if (content instanceof Markup) return content.html;
  if (Array.isArray(content)) {
    let html = '';
    for (let index = 0; index < content.length; index++) {
      const part = htmlOf(content[index], ofText);
      if (typeof part === 'string') html += part;
      else {
        const rest = content.slice(index + 1).map((later) => htmlOf(later, ofText));
        return Promise.all([html, part, ...rest]).then((parts) => parts.join(''));
      }
    }
    return html;
  }
  if (typeof content !== 'object' || typeof content?.then !== 'function') return contentToString(content);
  return Promise.resolve<any>(content).then((later) => htmlOf(later, ofText));
}
