import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { chromiumOptions } from './chromium.js';
import { withServer } from './server.js';

let browser: Browser | undefined;

test.after(() => browser?.close());

/** Runs `body` in a new browser profile, and fails on any script error or breach of the content security policy. */
export async function inBrowser(options: BrowserContextOptions, body: (page: Page) => Promise<unknown>) {
  browser ??= await chromium.launch(chromiumOptions());
  const context = await browser.newContext(options);
  context.setDefaultTimeout(60_000);
  const errors: string[] = [];
  context.on('weberror', (failure) => errors.push(failure.error().stack ?? ''));
  context.on(
    'console',
    (message) => /Content Security Policy|^htmx:|^Alpine/.test(message.text()) && errors.push(message.text()),
  );
  try {
    await body(await context.newPage());
    assert.equal(errors, []);
  } finally {
    await context.close();
  }
}

/** Wraps a test so that it gets a page, and a server of its own: `withPage(async (page, server) => …)`. */
export const withPage = (body: (page: Page, server) => Promise<unknown>, { flags = {}, ...options } = {}) =>
  withServer((server) => inBrowser({ baseURL: server.url, ...options }, (page) => body(page, server)), flags);

/** Waits until no request is showing as busy, or waiting in the outbox. */
export const settled = (page: Page) =>
  page.locator('[aria-busy], [data-hx-waiting]').first().waitFor({ state: 'detached' });

/** axe-core must find nothing, in light or dark. */
export async function assertAccessible(page: Page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(
      'for (const motion of document.getAnimations()) if (motion instanceof CSSTransition) motion.finish()',
    );
    const { violations }: axe.AxeResults = await page.evaluate('axe.run()');
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
    assert.equal(found, [], `${colorScheme}: ${found.join('\n')}`);
  }
}
