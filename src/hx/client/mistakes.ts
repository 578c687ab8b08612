import { withoutRows } from '../wire.js';
import { openNewDialog } from './dialog.js';
import { fromTemplate } from './dom.js';
import { onHtmx } from './htmx.js';

/** In dev mode, which the debug bar marks, says aloud what htmx would pass over in silence. */
export function reportMistakes(): void {
  if (!document.querySelector('[data-hx-debug]')) return;
  onHtmx('config:request', (event) => {
    const { ctx } = event.detail;
    const source = ctx.sourceElement;
    const action = source.getAttribute('hq-hx-action');
    for (const attribute of ['hx-target', 'hx-include', 'hq-hx-overlay']) {
      expectRegion(source.getAttribute(attribute), `The ${attribute} of "${action}"`);
    }
    const name = overridden(source, ctx.vals ?? {});
    if (name) report(`"${action}" is given ${name}, which replaces what the user entered. Give it as fromPage.`);
    const [unnamed, undrawn] = [lacking(source, 'hq-hx-from-page'), lacking(source, 'hq-hx-undrawn')];
    if (unnamed) report(`"${action}" takes ${unnamed} from the page, but no field that it sends has that name.`);
    if (undrawn) {
      report(
        `The form of "${action}" leaves out ${undrawn}, which saving would wipe. Draw each, or give it to form().`,
      );
      event.preventDefault();
    }
    const id = source.matches('form') && source.getAttribute('id');
    if (id && document.querySelectorAll(`form#${CSS.escape(id)}`).length > 1) {
      report(`Two forms have the id "${id}", so errors could come back in the wrong one. Give each its own as "id".`);
    }
  });
  onHtmx('after:request', ({ detail: { ctx } }) => {
    const { text = '', hx } = ctx as { text?: string; hx?: { retarget?: string } };
    const reply = `The reply of "${ctx.sourceElement.getAttribute('hq-hx-action')}"`;
    expectRegion(hx?.retarget, reply);
    for (const [, id, style] of text.matchAll(/<hx-partial hx-target="#([\w-]+)" hx-swap="(\w+)"/g)) {
      // Removing what has gone is no mistake. Nor does it help that this reply brings the region: htmx aims first.
      if (style !== 'delete') expectRegion(`#${id}`, reply);
    }
  });
}

/** The element's own field, if a given value replaces it; or ticks in the included region, if an empty list does. */
function overridden(source: Element, given: object): string | undefined {
  const own =
    source.matches('input:not([type=checkbox], [type=radio]), select, textarea') && source.getAttribute('name');
  const included = source.getAttribute('hx-include');
  const isTicked = (name: string): boolean =>
    document.querySelector(`${included} [name="${CSS.escape(name)}"]:checked`) !== null;
  return Object.entries(given).find(
    ([name, value]) => name === own || (included && Array.isArray(value) && value.length === 0 && isTicked(name)),
  )?.[0];
}

/** Of the names in `attribute`, those that no field has: not the element, nor one in its form or included region. */
function lacking(source: Element, attribute: string): string | undefined {
  const wanted = source.getAttribute(attribute)?.split(' ');
  if (!wanted) return undefined;
  const selector = source.getAttribute('hx-include');
  const included = selector ? [...document.querySelectorAll(`${selector}[name], ${selector} [name]`)] : [];
  // A list to tick may have no rows.
  if (selector && included.length === 0) return undefined;
  const form = source.closest('form');
  const fields = [
    source,
    ...source.querySelectorAll('[name]'),
    ...(form?.querySelectorAll('[name]') ?? []),
    ...included,
  ];
  const names = fields.map((field) => `${withoutRows(field.getAttribute('name') ?? '')}.`);
  return wanted.filter((path) => !names.some((name) => name.startsWith(`${path}.`))).join(', ');
}

function expectRegion(selector: string | null | undefined, who: string): void {
  if (!selector || !/^#[\w-]+$/.test(selector) || document.querySelector(selector)) return;
  report(`${who} is aimed at the region ${selector}, which is not on this page.`);
}

function report(message: string): void {
  console.error(message);
  const content = fromTemplate('error', { message });
  content.querySelector('[data-hx-accept]')?.remove();
  openNewDialog(content);
}
