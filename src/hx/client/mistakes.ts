import { openNewDialog } from './dialog.js';
import { fromTemplate } from './dom.js';
import { onHtmx } from './htmx.js';

/** In dev mode, which the debug bar marks, says aloud what htmx would pass over in silence. */
export function reportMistakes(): void {
  if (!document.querySelector('[data-hx-debug]')) return;
  onHtmx('config:request', ({ detail: { ctx } }) => {
    const source = ctx.sourceElement;
    const action = source.getAttribute('hq-hx-action');
    for (const attribute of ['hx-target', 'hx-include', 'hq-hx-overlay']) {
      expectRegion(source.getAttribute(attribute), `The ${attribute} of "${action}"`);
    }
    const name = source.matches('input, select, textarea') && source.getAttribute('name');
    if (name && !source.matches('[type=checkbox], [type=radio]') && name in (ctx.vals ?? {})) {
      report(`"${action}" is given ${name}, which replaces what the user typed. Give it as fromPage.`);
    }
  });
  onHtmx('after:request', ({ detail: { ctx } }) => {
    const { text = '', hx } = ctx as { text?: string; hx?: { retarget?: string } };
    const reply = `The reply of "${ctx.sourceElement.getAttribute('hq-hx-action')}"`;
    expectRegion(hx?.retarget, reply);
    for (const [, id, style] of text.matchAll(/<hx-partial hx-target="#([\w-]+)" hx-swap="(\w+)"/g)) {
      // Removing what has gone is no mistake, and an earlier part of the reply may bring the region.
      const isComing = text.slice(0, text.indexOf(`<hx-partial hx-target="#${id}"`)).includes(` id="${id}"`);
      if (style !== 'delete' && !isComing) expectRegion(`#${id}`, reply);
    }
  });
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
