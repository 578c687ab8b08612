import { isDeepStrictEqual } from 'node:util';
import type { Page } from 'playwright-core';
import * as assert from 'uvu/assert';
import { eventually } from './eventually.js';

/** What Chromium and Firefox are each asked to do. */
export interface Driver {
  run(script: string): Promise<unknown>;
  keys(keys: string[]): Promise<unknown>;
  drag(from: number[], to: number[]): Promise<unknown>;
  close(): Promise<unknown>;
}

const WATCH_FOR_ERRORS = `for (const name of ['error', 'unhandledrejection']) addEventListener(name, (event) => {
  sessionStorage.error = event.message ?? event.reason?.stack ?? event.reason;
})`;

/** A tab in either browser. It only ever looks at the page, and waits on no event of the browser's. */
export class Tab {
  constructor(
    private readonly driver: Driver,
    private readonly origin: string,
  ) {}

  run(script: string) {
    return this.driver.run(script);
  }

  /** Waits until `script` gives `expected`. While a page loads there may be nobody to ask. */
  async until(script: string, expected: unknown = true) {
    let last: unknown;
    const holds = async () => {
      last = await this.run(script).catch(String);
      return isDeepStrictEqual(last, expected);
    };
    await eventually(holds).catch(() => assert.equal(last, expected, script));
  }

  async visit(path: string) {
    await this.leaveBy(() => this.run(`void setTimeout(() => location.assign('${this.origin}${path}'))`));
  }

  /** Waits for the page that `gesture` leads to. */
  async leaveBy(gesture: () => Promise<unknown>) {
    await this.until('(window.isOld = true)');
    await gesture().catch(() => {});
    await this.until(
      `!window.isOld && document.readyState === 'complete' && !!document.querySelector('form[hq-hx-action]')?._htmx`,
    );
    await this.run(`void (() => { ${WATCH_FOR_ERRORS} })()`);
  }

  /** Waits until an element that matches, and has `text` in it, shows and has the focus. */
  focus(selector: string, text = '') {
    return this.until(`${matching(selector, text)}.some((found) => (found.focus(), found === document.activeElement))`);
  }

  async activate(selector: string, text = '') {
    await this.focus(selector, text);
    await this.press((await this.run(`document.activeElement.type === 'checkbox'`)) ? ' ' : 'Enter');
  }

  shows(selector: string, text = '', expected = true) {
    return this.until(
      `${matching(selector, text)}.some((found) => found.checkVisibility({ visibilityProperty: true }))`,
      expected,
    );
  }

  type(text: string) {
    return this.driver.keys([...text].map((key) => (key === '\n' ? 'Enter' : key)));
  }

  press(...keys: string[]) {
    return this.driver.keys(keys);
  }

  /** To just inside the bottom of `onto`. */
  async drag(selector: string, onto: string) {
    const box = (found) => this.run(`document.querySelector('${found}').getBoundingClientRect().toJSON()`);
    const [from, to] = [await box(selector), await box(onto)];
    const x = Math.round(from.x + from.width / 2);
    await this.driver.drag([x, Math.round(from.y + from.height / 2)], [x, Math.round(to.bottom - 3)]);
  }

  close() {
    return this.driver.close();
  }
}

const matching = (selector: string, text: string) =>
  `[...document.querySelectorAll(${JSON.stringify(selector)})].filter(({ textContent }) => textContent.includes(${JSON.stringify(text)}))`;

export const driverOf = (page: Page): Driver => ({
  run: (script) => page.evaluate(script),
  async keys(keys) {
    for (const key of keys) await page.keyboard.press(key);
  },
  async drag([x, y], [toX, toY]) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(toX, toY, { steps: 4 });
    await page.mouse.up();
  },
  close: () => page.close(),
});
